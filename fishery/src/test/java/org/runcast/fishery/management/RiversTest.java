package org.runcast.fishery.management;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.runcast.events.EscapementGoal;
import org.runcast.events.FisheryDefinition;

class RiversTest {
  private static Rivers of(String id, String species, String river) {
    return new Rivers(
        FisheryDefinition.newBuilder()
            .setId(id)
            .setSpecies(species)
            .setGoals(List.of(new EscapementGoal(river, 1.0, null)))
            .build(),
        Stream.empty());
  }

  @Test
  void onlyAnotherStatedSpeciesAtTheSameRiverSharesIt() {
    Rivers reds = of("a", "Sockeye", "Karluk");

    assertThat(reds.areSharedWith(of("b", "coho", "KARLUK"))).isTrue();
    assertThat(reds.areSharedWith(of("b", "sockeye", "Karluk"))).isFalse();
    assertThat(reds.areSharedWith(of("b", null, "Karluk"))).isFalse();
    assertThat(reds.areSharedWith(of("b", "coho", "Buskin"))).isFalse();
  }

  @Test
  void riverCalledRiverGoesByItsFisherysName() {
    Rivers reds = of("karluk-sockeye", "sockeye", "river");

    assertThat(reds.areSharedWith(of("karluk-coho", "coho", "river"))).isTrue();
    assertThat(reds.areSharedWith(of("buskin-coho", "coho", "river"))).isFalse();
  }
}

package org.runcast.app.projection;

import static org.runcast.app.projection.ProjectorStores.key;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.runcast.app.kafka.AvroStore;
import org.runcast.app.scenario.Catalog;
import org.runcast.app.state.Fact;
import org.runcast.app.state.FactKind;
import org.runcast.observations.Receipt;

/**
 * Holds the facts of stations, stocks and gridded data, and passes each change to the scenarios
 * that follow it. Every partition sees every scenario, and answers with what it holds for it and
 * then with the scenario itself, so that the planner knows when it has everything.
 */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init first.
final class SourceProcessor extends ContextualProcessor<String, Fact, String, Fact> {
  private final Catalog catalog;
  private final Map<String, Set<String>> followers = new HashMap<>();
  private KeyValueStore<String, Fact> scenarios;
  private KeyValueStore<String, Fact> facts;

  SourceProcessor(Catalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public void init(ProcessorContext<String, Fact> context) {
    super.init(context);
    scenarios = ProjectorStores.SCENARIOS.in(context);
    facts = ProjectorStores.FACTS.in(context);
    followers.clear();
    ProjectorStores.forEach(
        scenarios, (id, scenario) -> sources(scenario).forEach(s -> followersOf(s).add(id)));
  }

  @Override
  public void process(Record<String, Fact> record) {
    Fact fact = record.value();
    boolean isScenario = fact.getKind() == FactKind.SCENARIO;
    KeyValueStore<String, Fact> store = isScenario ? scenarios : facts;
    String key = isScenario ? fact.getSource() : key(fact.getSource(), fact.getIdentity());
    Fact held = store.get(key);
    if (held != null && Receipt.RANKING.compare(fact.getPrecedence(), held.getPrecedence()) < 0) {
      return;
    }
    store.put(key, fact);
    if (isScenario) {
      answer(fact, held == null ? Set.of() : sources(held));
    } else if (held == null || !Objects.equals(held.getEvent(), fact.getEvent())) {
      followers.getOrDefault(fact.getSource(), Set.of()).forEach(id -> forward(id, fact));
    }
  }

  private void answer(Fact scenario, Set<String> before) {
    String id = scenario.getSource();
    Set<String> now = sources(scenario);
    for (String source : before) {
      if (!now.contains(source)) {
        followersOf(source).remove(id);
        AvroStore.under(facts, key(source))
            .forEach(fact -> forward(id, Fact.newBuilder(fact).setEvent(null).build()));
      }
    }
    for (String source : now) {
      if (followersOf(source).add(id)) {
        AvroStore.under(facts, key(source)).forEach(fact -> forward(id, fact));
      }
    }
    String partition = String.valueOf(context().taskId().partition());
    forward(id, Fact.newBuilder(scenario).setIdentity(partition).build());
  }

  private Set<String> sources(Fact scenario) {
    return Facts.sources(catalog, Facts.scenario(scenario));
  }

  private Set<String> followersOf(String source) {
    return followers.computeIfAbsent(source, s -> new TreeSet<>());
  }

  private void forward(String scenario, Fact fact) {
    context().forward(new Record<>(scenario, fact, context().currentSystemTimeMs()));
  }
}

package org.runcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.cli.terminal.CommandFailure;

class HomeTest {
  @Test
  void aDiskWithoutRoomIsNamed(@TempDir Path folder) {
    try (Home home = Home.tryToTake(folder)) {
      assertThatThrownBy(() -> home.requireSpace(folder.toFile().getTotalSpace() + 1))
          .isInstanceOf(CommandFailure.class)
          .hasMessageContainingAll("The disk of " + folder + " is full", "Make room");
    }
  }
}

package org.runcast.cli.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.runcast.cli.terminal.CommandFailure;
import org.runcast.topics.Cluster;

/** The folder in which one process keeps its broker's log and its state, held by a lock. */
final class Home implements AutoCloseable {
  private static final String ADDRESS_FILE = "address";
  private static final long LEAST_FREE_BYTES = 64 << 20;

  /** Where the holder's topics are. */
  record Address(String bootstrapServers, String prefix) {}

  private final Path folder;
  private final FileChannel lock;

  private Home(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Takes the folder, creating it if need be. Null if another process holds it. */
  static @Nullable Home tryToTake(Path folder) {
    try {
      Files.createDirectories(folder);
      FileChannel lock =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!acquire(lock)) {
        lock.close();
        return null;
      }
      Files.deleteIfExists(folder.resolve(ADDRESS_FILE));
      return new Home(folder, lock);
    } catch (IOException e) {
      throw new CommandFailure(
          "Cannot use " + folder + " as the home (" + e + "). Choose another with --home.", e);
    }
  }

  private static boolean acquire(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  /** What the holder of a folder has announced; null until it has. */
  static @Nullable Address announced(Path folder) {
    try {
      List<String> lines = Files.readAllLines(folder.resolve(ADDRESS_FILE));
      return lines.size() < 2 ? null : new Address(lines.get(0), lines.get(1));
    } catch (NoSuchFileException e) {
      return null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Fails unless there is room to start. Kafka meets a full disk as a fault in mapped memory. */
  void requireSpace() {
    requireSpace(LEAST_FREE_BYTES);
  }

  void requireSpace(long leastBytes) {
    long free = folder.toFile().getUsableSpace();
    if (free < leastBytes && folder.toFile().getTotalSpace() > 0) {
      throw new CommandFailure(
          "The disk of %s is full: %d MB are free, and starting needs %d. Make room, and start again. No record is lost."
              .formatted(folder, free >> 20, leastBytes >> 20));
    }
  }

  Path folder() {
    return folder;
  }

  /**
   * Tells other commands on this home where to connect. Settings, which may be secret, stay out.
   */
  void announce(Cluster cluster) {
    try {
      Files.write(
          folder.resolve(ADDRESS_FILE), List.of(cluster.bootstrapServers(), cluster.prefix()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try (lock) {
      Files.deleteIfExists(folder.resolve(ADDRESS_FILE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

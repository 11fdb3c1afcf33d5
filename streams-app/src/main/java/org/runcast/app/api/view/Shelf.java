package org.runcast.app.api.view;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Predicate;
import org.rocksdb.CompressionType;
import org.rocksdb.InfoLogLevel;
import org.rocksdb.Options;
import org.rocksdb.RocksDB;
import org.rocksdb.RocksDBException;
import org.rocksdb.RocksIterator;
import org.rocksdb.WriteBatch;
import org.rocksdb.WriteOptions;

/**
 * Records on disk, found by key or by their place in the log, so that the heap does not grow with
 * the number of fisheries. A crash loses only the last writes, which are read again.
 *
 * <pre>
 * L topic 0 partition offset -> the record
 * K topic 0 key              -> the L entry of its last record, unless that removed it
 * N name                     -> a note
 * </pre>
 */
final class Shelf implements AutoCloseable {
  private static final long WRITE_BUFFER_BYTES = 8 << 20;

  private final Options options;
  private final WriteOptions unlogged;
  private final RocksDB db;
  private final ReadWriteLock locks = new ReentrantReadWriteLock();

  private interface Access<T> {
    T run() throws RocksDBException;
  }

  Shelf(Path folder) {
    RocksDB.loadLibrary();
    options =
        new Options()
            .setAllowFAllocate(false)
            .setCreateIfMissing(true)
            .setWriteBufferSize(WRITE_BUFFER_BYTES)
            .setCompressionType(CompressionType.LZ4_COMPRESSION)
            .setInfoLogLevel(InfoLogLevel.ERROR_LEVEL);
    unlogged = new WriteOptions().setDisableWAL(true);
    try {
      Files.createDirectories(folder);
      db = open(folder.toString());
    } catch (IOException | RocksDBException e) {
      throw new UncheckedIOException(new IOException("Cannot use " + folder + ": " + e, e));
    }
  }

  private RocksDB open(String folder) throws RocksDBException {
    try {
      return RocksDB.open(options, folder);
    } catch (RocksDBException damaged) {
      RocksDB.destroyDB(folder, options);
      return RocksDB.open(options, folder);
    }
  }

  /** Empty if there is none. */
  String note(String name) {
    byte[] text =
        holding(
            locks.readLock(),
            () -> Objects.requireNonNullElse(db.get(noteEntry(name)), new byte[0]));
    return new String(text, StandardCharsets.UTF_8);
  }

  void note(String name, String text) {
    holding(
        locks.writeLock(),
        () -> {
          db.put(unlogged, noteEntry(name), text.getBytes(StandardCharsets.UTF_8));
          return text;
        });
  }

  /** Removes a topic's records. */
  void clear(String topic) {
    holding(
        locks.writeLock(),
        () -> {
          for (String kind : List.of("K", "L")) {
            db.deleteRange(
                unlogged,
                (kind + topic + '\0').getBytes(StandardCharsets.UTF_8),
                (kind + topic + '\1').getBytes(StandardCharsets.UTF_8));
          }
          return topic;
        });
  }

  /** The offset after a partition's last record. */
  long end(String topic, int partition) {
    byte[] end = logEntry(topic, partition, Long.MAX_VALUE);
    return holding(
        locks.readLock(),
        () -> {
          try (RocksIterator at = db.newIterator()) {
            at.seekForPrev(end);
            return within(at, end, end.length - Long.BYTES)
                ? Held.fromBytes(at.value()).offset() + 1
                : 0;
          }
        });
  }

  /** Files a record in place of the last one with its key. */
  void put(String topic, int partition, Held record) {
    byte[] key = keyEntry(topic, record.key());
    byte[] place = logEntry(topic, partition, record.offset());
    holding(
        locks.writeLock(),
        () -> {
          byte[] replaced = db.get(key);
          try (WriteBatch batch = new WriteBatch()) {
            if (replaced != null) {
              batch.delete(replaced);
            }
            batch.put(place, record.toBytes());
            if (record.removed()) {
              batch.delete(key);
            } else {
              batch.put(key, place);
            }
            db.write(unlogged, batch);
          }
          return record;
        });
  }

  Optional<Held> get(String topic, String key) {
    return holding(
        locks.readLock(),
        () -> {
          byte[] place = db.get(keyEntry(topic, key));
          return place == null ? Optional.empty() : Optional.of(Held.fromBytes(db.get(place)));
        });
  }

  /** The keys that start with the prefix, in order. */
  List<String> keys(String topic, String prefix) {
    byte[] start = keyEntry(topic, prefix);
    int skipped = keyEntry(topic, "").length;
    return holding(
        locks.readLock(),
        () -> {
          List<String> keys = new ArrayList<>();
          try (RocksIterator at = db.newIterator()) {
            for (at.seek(start); within(at, start, start.length); at.next()) {
              byte[] key = at.key();
              keys.add(new String(key, skipped, key.length - skipped, StandardCharsets.UTF_8));
            }
          }
          return keys;
        });
  }

  /** The first record of a partition at or after an offset. */
  Optional<Held> from(String topic, int partition, long offset) {
    byte[] start = logEntry(topic, partition, offset);
    return holding(
        locks.readLock(),
        () -> {
          try (RocksIterator at = db.newIterator()) {
            at.seek(start);
            return within(at, start, start.length - Long.BYTES)
                ? Optional.of(Held.fromBytes(at.value()))
                : Optional.empty();
          }
        });
  }

  /** A partition's last records with a wanted key, newest first. */
  List<Held> newest(String topic, int partition, Predicate<String> wanted, int limit) {
    byte[] end = logEntry(topic, partition, Long.MAX_VALUE);
    return holding(
        locks.readLock(),
        () -> {
          List<Held> found = new ArrayList<>();
          try (RocksIterator at = db.newIterator()) {
            at.seekForPrev(end);
            for (; found.size() < limit && within(at, end, end.length - Long.BYTES); at.prev()) {
              Held record = Held.fromBytes(at.value());
              if (!record.removed() && wanted.test(record.key())) {
                found.add(record);
              }
            }
          }
          return found;
        });
  }

  private static boolean within(RocksIterator at, byte[] prefix, int length) {
    if (!at.isValid()) {
      return false;
    }
    byte[] key = at.key();
    return key.length >= length && Arrays.equals(key, 0, length, prefix, 0, length);
  }

  private static byte[] noteEntry(String name) {
    return ("N" + name).getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] keyEntry(String topic, String key) {
    return ("K" + topic + '\0' + key).getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] logEntry(String topic, int partition, long offset) {
    byte[] name = ("L" + topic + '\0').getBytes(StandardCharsets.UTF_8);
    return ByteBuffer.allocate(name.length + Integer.BYTES + Long.BYTES)
        .put(name)
        .putInt(partition)
        .putLong(offset)
        .array();
  }

  private <T> T holding(Lock lock, Access<T> access) {
    lock.lock();
    try {
      if (!db.isOwningHandle()) {
        throw new IllegalStateException("The view is closed");
      }
      return access.run();
    } catch (RocksDBException e) {
      throw new UncheckedIOException(new IOException("The view's files failed: " + e, e));
    } finally {
      lock.unlock();
    }
  }

  @Override
  public void close() {
    locks.writeLock().lock();
    try {
      db.close();
      unlogged.close();
      options.close();
    } finally {
      locks.writeLock().unlock();
    }
  }
}

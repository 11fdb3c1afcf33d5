package org.runcast.ingest.rows;

/** A set of texts at about 12 bytes each, kept as 64-bit hashes in small open-addressed tables. */
final class Fingerprints {
  private static final int SHARD_BITS = 10;

  private final long[][] shards = new long[1 << SHARD_BITS][8];
  private final int[] sizes = new int[shards.length];

  /** Whether the text was new. */
  boolean add(String text) {
    return add(0, text);
  }

  /** The same for a text that is told from others by a number, such as a hash. */
  boolean add(long number, String text) {
    long hash = hash(number, text);
    int shard = (int) (hash >>> (Long.SIZE - SHARD_BITS));
    if (!put(shards[shard], hash)) {
      return false;
    }
    if (++sizes[shard] * 5 > shards[shard].length * 4) {
      long[] larger = new long[shards[shard].length * 3 / 2];
      for (long held : shards[shard]) {
        if (held != 0) {
          put(larger, held);
        }
      }
      shards[shard] = larger;
    }
    return true;
  }

  private static boolean put(long[] table, long hash) {
    int at = Math.floorMod(hash, table.length);
    while (table[at] != 0 && table[at] != hash) {
      at = (at + 1) % table.length;
    }
    boolean free = table[at] == 0;
    table[at] = hash;
    return free;
  }

  /** Never 0, which marks a free place. */
  static long hash(long number, String text) {
    long hash = number * 0x9E3779B97F4A7C15L + text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return hash == 0 ? 1 : hash;
  }
}

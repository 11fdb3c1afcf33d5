package org.runcast.app.kafka;

import java.util.Map;
import org.apache.kafka.streams.state.RocksDBConfigSetter;
import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.Cache;
import org.rocksdb.CompressionType;
import org.rocksdb.LRUCache;
import org.rocksdb.Options;
import org.rocksdb.RocksDB;
import org.rocksdb.WriteBufferManager;

/** Makes all stores of the process share one budget for blocks, indexes and write buffers. */
public final class BoundedRocksDb implements RocksDBConfigSetter {
  private static final long MEGABYTE = 1024 * 1024;
  private static final long BUDGET_BYTES =
      Long.getLong("runcast.rocksdb.megabytes", 128) * MEGABYTE;
  private static final Cache BLOCKS;
  private static final WriteBufferManager WRITE_BUFFERS;

  static {
    RocksDB.loadLibrary();
    BLOCKS = new LRUCache(BUDGET_BYTES, -1, false, 0.1);
    WRITE_BUFFERS = new WriteBufferManager(BUDGET_BYTES / 2, BLOCKS);
  }

  /** The part of the budget that is taken now. */
  public static long bytesInUse() {
    return BLOCKS.getUsage();
  }

  @Override
  public void setConfig(String storeName, Options options, Map<String, Object> configs) {
    BlockBasedTableConfig table = (BlockBasedTableConfig) options.tableFormatConfig();
    table.setBlockCache(BLOCKS);
    table.setCacheIndexAndFilterBlocks(true);
    table.setCacheIndexAndFilterBlocksWithHighPriority(true);
    options.setTableFormatConfig(table);
    options.setWriteBufferManager(WRITE_BUFFERS);
    options.setWriteBufferSize(8 * MEGABYTE);
    options.setArenaBlockSize(MEGABYTE / 8);
    // Most records are new, and a filter says so without a search of the write buffer.
    options.setMemtablePrefixBloomSizeRatio(0.02);
    options.setMemtableWholeKeyFiltering(true);
    options.setCompressionType(CompressionType.LZ4_COMPRESSION);
    // Otherwise each open store, however empty, reserves megabytes of disk.
    options.setAllowFAllocate(false);
  }

  @Override
  public void close(String storeName, Options options) {
    // The budget outlives any one store.
  }
}

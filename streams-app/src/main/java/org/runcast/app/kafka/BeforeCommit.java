package org.runcast.app.kafka;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.processor.StateStoreContext;
import org.apache.kafka.streams.processor.TaskId;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.apache.kafka.streams.state.KeyValueBytesStoreSupplier;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;
import org.jspecify.annotations.Nullable;

/**
 * Lets a processor hold records on the heap and still write them in the transaction that read them.
 * Kafka Streams has no callback for that, but it empties its record cache before each commit. So a
 * token put into a cached store comes out of the cache at the last safe moment, or earlier.
 */
public final class BeforeCommit {
  private final String name;
  private final Map<TaskId, Request> byTask = new ConcurrentHashMap<>();

  /** Names the store, which holds nothing and has no changelog. */
  public BeforeCommit(String name) {
    this.name = name;
  }

  /** The store, to be connected to the processor. */
  public StoreBuilder<?> store() {
    return Stores.keyValueStoreBuilder(new TokenSupplier(), Serdes.String(), Serdes.String())
        .withCachingEnabled()
        .withLoggingDisabled();
  }

  /** Registers a task's action, which may write to stores but neither forward nor schedule. */
  public Request register(ProcessingContext context, Runnable action) {
    Request request = new Request(context, action);
    byTask.put(context.taskId(), request);
    return request;
  }

  /** One task's way to have its action run. */
  public final class Request implements AutoCloseable {
    private final TaskId task;
    private final KeyValueStore<String, String> tokens;
    private final Runnable action;
    private boolean made;

    private Request(ProcessingContext context, Runnable action) {
      task = context.taskId();
      tokens = context.getStateStore(name);
      this.action = action;
    }

    /** Has the action run before the next commit. Without a cache, it runs at once. */
    public void make() {
      if (!made) {
        made = true;
        tokens.put(name, name);
      }
    }

    private void grant() {
      made = false;
      action.run();
    }

    @Override
    public void close() {
      byTask.remove(task, this);
    }
  }

  private final class TokenSupplier implements KeyValueBytesStoreSupplier {
    @Override
    public String name() {
      return name;
    }

    @Override
    @SuppressWarnings("unchecked") // It answers as the store of bytes behind it does.
    public KeyValueStore<Bytes, byte[]> get() {
      return (KeyValueStore<Bytes, byte[]>)
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {KeyValueStore.class},
              new TokenCatcher());
    }

    @Override
    public String metricsScope() {
      return "in-memory";
    }
  }

  /** Stands between the cache and an empty store, and takes each token that comes through. */
  private final class TokenCatcher implements InvocationHandler {
    private final KeyValueStore<Bytes, byte[]> empty = Stores.inMemoryKeyValueStore(name).get();
    private @Nullable TaskId task;

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
        throws Throwable {
      if (method.getName().equals("put")) {
        Optional.ofNullable(task).map(byTask::get).ifPresent(Request::grant);
        return null;
      } else if (method.getName().equals("init")) {
        task = ((StateStoreContext) arguments[0]).taskId();
      }
      try {
        return method.invoke(empty, arguments);
      } catch (InvocationTargetException e) {
        throw Objects.requireNonNull(e.getCause());
      }
    }
  }
}

package org.runcast.app.api.live;

import io.netty.channel.Channel;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import org.reactivestreams.Subscriber;
import org.reactivestreams.Subscription;
import org.runcast.app.api.view.Followed;

/**
 * One subscriber. It has a cursor and no queue: records are read from the view only as fast as its
 * connection takes them. Its state belongs to the broadcaster's thread.
 */
final class Listener implements Subscription {
  private static final int PIECE_BYTES = 32 * 1024;
  private static final int RECORDS_PER_TURN = 256;
  private static final Duration HEARTBEAT = Duration.ofSeconds(10);
  private static final Duration LONGEST_STALL = Duration.ofSeconds(10);

  /**
   * What a subscriber asked for.
   *
   * @param wanted whether to send the record under a key
   * @param values false for keys alone
   */
  record Wish(
      Cursor cursor,
      BiPredicate<Followed, String> wanted,
      BooleanSupplier stillAllowed,
      boolean values) {}

  private final Broadcaster broadcaster;
  private final Wish wish;
  private final Channel channel;
  private final Subscriber<? super Piece> out;
  private final Deque<ByteBuffer> unsent = new ArrayDeque<>();
  private final AtomicLong demand = new AtomicLong();
  private final AtomicBoolean awake = new AtomicBoolean();
  private int unsentBytes;
  private long lastSent = System.nanoTime();
  private long lastHeartbeat = lastSent;

  Listener(Broadcaster broadcaster, Wish wish, Channel channel, Subscriber<? super Piece> out) {
    this.broadcaster = broadcaster;
    this.wish = wish;
    this.channel = channel;
    this.out = out;
    queue("retry: 2000\n".getBytes(StandardCharsets.UTF_8));
    String state = "{\"resumed\":%b,\"following\":%b}";
    queueEvent(
        Update.lines("ready", state.formatted(wish.cursor.resumed(), broadcaster.following())));
  }

  @Override
  public void request(long pieces) {
    demand.accumulateAndGet(pieces, (had, more) -> had + more < 0 ? Long.MAX_VALUE : had + more);
    wake();
  }

  @Override
  public void cancel() {
    broadcaster.remove(this);
  }

  /** Asks for a turn on the broadcaster's thread. */
  void wake() {
    if (demand.get() > 0 && awake.compareAndSet(false, true)) {
      broadcaster.schedule(this::turn);
    }
  }

  /** Sends a heartbeat if one is due, or drops a subscriber that has stopped reading. */
  void tick(byte[] heartbeat) {
    long now = System.nanoTime();
    if (!wish.stillAllowed.getAsBoolean()) {
      drop();
    } else if (demand.get() == 0) {
      if (now - lastSent > LONGEST_STALL.toNanos()) {
        drop();
      }
    } else if (now - lastHeartbeat > HEARTBEAT.toNanos()) {
      lastHeartbeat = now;
      queueEvent(heartbeat);
      wake();
    }
  }

  void drop() {
    broadcaster.remove(this);
    var unused = channel.close();
  }

  private void turn() {
    awake.set(false);
    if (demand.get() == 0 || !channel.isActive()) {
      return;
    }
    boolean more = true;
    for (int read = 0; more && read < RECORDS_PER_TURN && unsentBytes < PIECE_BYTES; read++) {
      more = readNext();
    }
    if (unsentBytes > 0) {
      lastSent = System.nanoTime();
      demand.decrementAndGet();
      out.onNext(nextPiece());
    }
    if (more || unsentBytes > 0) {
      wake();
    }
  }

  /** Passes the oldest record that the cursor has not, and says whether there was one. */
  private boolean readNext() {
    Update oldest = null;
    Cursor.Place oldestPlace = null;
    int oldestPartition = 0;
    for (Cursor.Place place : wish.cursor.places()) {
      for (int partition = 0; partition < place.next().length; partition++) {
        Update next = waiting(place, partition).orElse(null);
        if (next != null
            && (oldest == null || next.held().timestampMs() < oldest.held().timestampMs())) {
          oldest = next;
          oldestPlace = place;
          oldestPartition = partition;
        }
      }
    }
    if (oldest == null || oldestPlace == null) {
      return false;
    }
    oldestPlace.next()[oldestPartition] = oldest.held().offset() + 1;
    if (wish.wanted.test(oldestPlace.followed(), oldest.held().key())) {
      queueEvent(oldest.lines(wish.values));
    }
    return true;
  }

  private Optional<Update> waiting(Cursor.Place place, int partition) {
    long next = place.next()[partition];
    return next < place.log().end(partition)
        ? broadcaster.from(place.followed().topic(), partition, next)
        : Optional.empty();
  }

  private void queueEvent(byte[] lines) {
    queue(("id: " + wish.cursor.id() + "\n").getBytes(StandardCharsets.UTF_8));
    queue(lines);
  }

  private void queue(byte[] bytes) {
    unsent.add(ByteBuffer.wrap(bytes));
    unsentBytes += bytes.length;
  }

  private Piece nextPiece() {
    List<ByteBuffer> slices = new ArrayList<>();
    int room = PIECE_BYTES;
    while (room > 0 && !unsent.isEmpty()) {
      ByteBuffer first = unsent.getFirst();
      int length = Math.min(room, first.remaining());
      slices.add(first.slice(first.position(), length));
      if (!first.position(first.position() + length).hasRemaining()) {
        unsent.removeFirst();
      }
      room -= length;
      unsentBytes -= length;
    }
    return new Piece(slices);
  }
}

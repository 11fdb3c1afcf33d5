package org.runcast.fishery.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.runcast.app.state.Grain;
import org.runcast.app.state.Observation;
import org.runcast.app.state.Sample;
import org.runcast.app.state.SamplePage;
import org.runcast.observations.Identity;
import org.runcast.observations.Receipt;

/**
 * Adds a batch of one day's and place's samples to the ledger, with one write for each page and
 * tally that it touches. A page that grows too long is split by the last character of its samples'
 * ids, its parts by the character before, and so on.
 */
final class Samples {
  private static final int LONGEST_PAGE = 256;

  private static final class Change {
    final Observation tally;
    double sum;
    int count;

    Change(Observation tally) {
      this.tally = tally;
    }
  }

  private record Tally(int group, String label) {}

  private final Ledger.Store store;
  private final Observation model;
  private final Map<Tally, Change> changes = new LinkedHashMap<>();

  private Samples(Ledger.Store store, Observation model) {
    this.store = store;
    this.model = model;
  }

  /** Takes samples of one owner, measure, day and place. Returns whether any tally changed. */
  static boolean add(Ledger.Store store, List<Observation> batch) {
    Samples samples = new Samples(store, batch.get(0));
    List<Sample> arrivals = new ArrayList<>(batch.size());
    for (Observation one : batch) {
      arrivals.add(
          new Sample(
              one.getDetail(),
              one.getValue(),
              one.getGroup(),
              one.getLabel(),
              one.getPrecedence()));
    }
    samples.merge(Identity.ofFirstPage(samples.model), 0, arrivals);
    return samples.writeTallies();
  }

  private void merge(String key, int depth, List<Sample> arrivals) {
    SamplePage page = store.page(key);
    if (page != null && page.getSplit()) {
      byPart(key, depth, arrivals).forEach((part, its) -> merge(part, depth + 1, its));
      return;
    }
    Map<String, Sample> held = new LinkedHashMap<>();
    if (page != null) {
      page.getSamples().forEach(sample -> held.put(sample.getId(), sample));
    }
    for (Sample next : arrivals) {
      Sample before = held.get(next.getId());
      if (before == null || Receipt.replaces(next.getPrecedence(), before.getPrecedence())) {
        held.put(next.getId(), next);
        if (before != null) {
          tally(before, -1);
        }
        tally(next, 1);
      }
    }
    write(key, depth, new ArrayList<>(held.values()));
  }

  private void write(String key, int depth, List<Sample> samples) {
    if (samples.size() <= LONGEST_PAGE) {
      store.putPage(key, new SamplePage(samples, false));
    } else {
      store.putPage(key, new SamplePage(List.of(), true));
      byPart(key, depth, samples).forEach((part, its) -> write(part, depth + 1, its));
    }
  }

  private static Map<String, List<Sample>> byPart(String key, int depth, List<Sample> samples) {
    Map<Integer, List<Sample>> byCharacter = new HashMap<>();
    for (Sample sample : samples) {
      int index = sample.getId().length() - 1 - depth;
      int character = index < 0 ? 0 : sample.getId().charAt(index);
      byCharacter.computeIfAbsent(character, unused -> new ArrayList<>()).add(sample);
    }
    Map<String, List<Sample>> parts = new HashMap<>();
    byCharacter.forEach((character, its) -> parts.put(key + character + "/", its));
    return parts;
  }

  private void tally(Sample sample, int sign) {
    Double value = sample.getValue();
    if (value != null) {
      Change change =
          changes.computeIfAbsent(new Tally(sample.getGroup(), sample.getLabel()), this::noChange);
      change.sum += sign * Math.rint(value * Ledger.TALLY_SCALE);
      change.count += sign;
    }
  }

  private Change noChange(Tally tally) {
    return new Change(
        new Observation(
            model.getOwner(),
            model.getMeasure(),
            Grain.TALLY,
            model.getEpochDay(),
            model.getPlace(),
            tally.group + "/" + tally.label,
            null,
            0,
            tally.group,
            tally.label,
            model.getPrecedence(),
            model.getInput(),
            null,
            null,
            null));
  }

  private boolean writeTallies() {
    changes.values().removeIf(change -> change.count == 0 && change.sum == 0);
    for (Change change : changes.values()) {
      String key = Identity.of(change.tally);
      Observation tally = Objects.requireNonNullElse(store.get(key), change.tally);
      double sum = Objects.requireNonNullElse(tally.getValue(), 0.0) + change.sum;
      tally.setCount(tally.getCount() + change.count);
      tally.setValue(tally.getCount() == 0 ? null : sum);
      store.put(key, tally);
    }
    return !changes.isEmpty();
  }
}

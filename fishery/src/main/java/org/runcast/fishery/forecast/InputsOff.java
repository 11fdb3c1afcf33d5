package org.runcast.fishery.forecast;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;
import org.runcast.observations.Identity;

/** The setting that keeps inputs from the models. */
public final class InputsOff {
  /** These say what a season is, so no forecast can do without them. */
  private static final Set<String> ALWAYS_ON =
      Set.of(Kinds.CATCH, Kinds.ESCAPEMENT, Kinds.RUN, Kinds.SEASON_NOTE);

  private static final Pattern GRAIN = Pattern.compile("^(daily|monthly)-");

  private final List<String> entries;

  InputsOff(List<String> entries) {
    this.entries = entries;
  }

  public static boolean canCover(String kind) {
    return !ALWAYS_ON.contains(kind);
  }

  boolean covers(Input input) {
    return entries.stream().anyMatch(entry -> covers(entry, input));
  }

  /** A note for each entry that turns off none of these inputs. */
  List<String> notes(List<Input> withheld) {
    return entries.stream()
        .filter(entry -> withheld.stream().noneMatch(input -> covers(entry, input)))
        .map(
            entry ->
                ALWAYS_ON.contains(Identity.fold(entry))
                    ? "\"" + entry + "\" cannot be turned off."
                    : "\"" + entry + "\" is turned off, but no input that can be has that name.")
        .toList();
  }

  /** An entry is a kind, a name or a label; one that ends in * stands for all that begin so. */
  private static boolean covers(String entry, Input input) {
    String kind = input.kind();
    String wanted = Identity.fold(entry);
    Predicate<String> matches =
        wanted.endsWith("*")
            ? name -> name.startsWith(wanted.substring(0, wanted.length() - 1))
            : wanted::equals;
    return canCover(kind)
        && Stream.of(kind, GRAIN.matcher(kind).replaceFirst(""), input.name(), input.label())
            .map(Identity::fold)
            .anyMatch(matches);
  }
}

package org.runcast.ingest.layout;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.runcast.events.LengthBasis;
import org.runcast.events.LengthKind;
import org.runcast.ingest.cell.Role;

/**
 * A column of values. A long table has one; a wide table has many.
 *
 * @param unit null where nothing states it
 * @param cumulative whether counts run from the start of the season
 * @param downstream whether its fish are subtracted
 * @param placeRole the role under which its place is found
 * @param given what holds for all its values, from its header, a title or an option
 */
public record Slot(
    int column,
    Kind kind,
    @Nullable Unit unit,
    boolean cumulative,
    boolean downstream,
    LengthBasis basis,
    LengthKind lengthKind,
    Role placeRole,
    Map<Role, String> given) {

  /** Stands in while the user is asked for the place, so that the rows can still be checked. */
  public static final String UNKNOWN_PLACE = "(not given)";

  public boolean isWholeFish() {
    return kind.isFish() && (unit == null || unit == Unit.FISH);
  }

  public Slot in(Unit other) {
    return new Slot(
        column, kind, other, cumulative, downstream, basis, lengthKind, placeRole, given);
  }

  public String describe() {
    String what =
        kind != Kind.LENGTH
            ? (cumulative ? "cumulative " : "") + kind.key() + (downstream ? " subtracted" : "")
            : switch (basis) {
              case FISH -> "lengths of single fish";
              case DAILY_MEAN -> "daily mean length";
              case MEAN_TO_DATE -> "mean length to date";
            };
    return unit == null || unit == Unit.FISH ? what : what + " in " + unit.key();
  }
}

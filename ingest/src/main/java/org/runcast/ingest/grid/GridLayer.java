package org.runcast.ingest.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The grids that a scenario can name, and how each is recognised among a file's variables. */
public enum GridLayer {
  DEPTH(
      Quantity.LENGTH,
      "elevation z rose deptho bathymetry topo",
      "relief|elevation|topograph|bathymetr|sea floor depth|altitude"),
  SURFACE_TEMPERATURE(Quantity.TEMPERATURE, "sst tos analysed_sst", "sea surface temperature"),
  SUMMER_TEMPERATURE(Quantity.TEMPERATURE, "", "summer"),
  WINTER_TEMPERATURE(Quantity.TEMPERATURE, "", "winter"),
  BOTTOM_TEMPERATURE(Quantity.TEMPERATURE, "tob bottomt sbt", "bottom|sea floor"),
  CURRENT_EAST(Quantity.SPEED, "u uo urot water_u", "eastward|zonal"),
  CURRENT_NORTH(Quantity.SPEED, "v vo vrot water_v", "northward|meridional"),
  ICE(Quantity.SHARE, "siconc sic icec ci", "ice area fraction|ice concentration"),
  CORAL(Quantity.SHARE, "", "coral"),
  ESTUARY(Quantity.SHARE, "", "estuar"),
  SEAMOUNT(Quantity.SHARE, "", "seamount"),
  RANGE(Quantity.DENSITY, "density", "abundance|probability"),
  WARMING(Quantity.TEMPERATURE_CHANGE, "tos sst", "sea surface temperature"),
  BOTTOM_WARMING(Quantity.TEMPERATURE_CHANGE, "tob bottomt", "bottom|sea floor"),
  ANOMALIES(Quantity.TEMPERATURE_CHANGE, "anom ssta", "anomal");

  static final int UNFIT = -1;
  static final int POSSIBLE = 0;

  private static final int PROFILE = 1;
  private static final int DESCRIBED = 3;
  private static final int NAMED = 4;
  private static final List<String> PROFILE_NAMES = List.of("t_an", "thetao", "temp", "water_temp");

  private final Quantity quantity;
  private final String names;
  private final String words;

  GridLayer(Quantity quantity, String names, String words) {
    this.quantity = quantity;
    this.names = names;
    this.words = words;
  }

  /** The layer with this name in a scenario. */
  public static Optional<GridLayer> named(String key) {
    return Arrays.stream(values()).filter(layer -> layer.key().equals(key)).findFirst();
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  Quantity quantity() {
    return quantity;
  }

  boolean mayHoldSurfaceTemperatures() {
    return this == WARMING || (quantity == Quantity.TEMPERATURE && this != BOTTOM_TEMPERATURE);
  }

  boolean isYearly() {
    return quantity == Quantity.TEMPERATURE_CHANGE;
  }

  /** How likely a variable is to hold this layer; above {@link #POSSIBLE} if anything says so. */
  int fit(Field field) {
    String name = field.name().toLowerCase(Locale.ROOT);
    String text = field.description();
    if (quantity.from(field.units()).isEmpty()
        || text.contains("wind")
        || (quantity == Quantity.TEMPERATURE && text.contains("anom"))) {
      return UNFIT;
    }
    if (name.equals(key()) || List.of(names.split(" ")).contains(name)) {
      return NAMED;
    }
    if (Pattern.compile(words).matcher(text).find()) {
      return DESCRIBED;
    }
    boolean fromProfile = this == SURFACE_TEMPERATURE || this == BOTTOM_TEMPERATURE;
    if (fromProfile && field.levels() > 1) {
      return PROFILE_NAMES.contains(name) ? PROFILE + 1 : PROFILE;
    }
    return POSSIBLE;
  }
}

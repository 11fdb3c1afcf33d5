package org.runcast.models.distribution.scenario;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.runcast.models.projection.Preset;

/**
 * The species of Cheung, Lam and Pauly (2008), with the rates of its Table 3. The paper's base maps
 * are not published, so each polygon is a sketch of the waters that the sources describe.
 */
public final class Presets {
  private static final List<Preset> ALL =
      List.of(
          preset(
              "small-yellow-croaker",
              "Larimichthys polyactis. Depths from the paper, and latitudes from its account:"
                  + " the Taiwan Strait to just short of the Bohai Sea.",
              """
              south_deg: 23; north_deg: 37; min_depth_m: 1; max_depth_m: 105
              polygon: 114,20 130,20 130,34 127.5,36 127,40 114,40
              intrinsic_rate_per_year: 1.58; movement_km_per_year: 100
              """),
          preset(
              "nassau-grouper",
              "Epinephelus striatus. Depths and range (Bermuda to southern Brazil) from FishBase."
                  + " Its affinity for bottoms other than coral is assumed.",
              """
              lifestyle: reef; south_deg: -28; north_deg: 33; min_depth_m: 1; max_depth_m: 90
              polygon: -93,17.5 -93,25 -83,27 -82,36 -58,36 -28,-3 -38,-32 -55,-32 -75,5 -77,8 -79.5,9.3 -82,8.7 -85,11 -87,14.5
              estuary_affinity: 0.5; seamount_affinity: 0.5; other_affinity: 0.5
              intrinsic_rate_per_year: 0.51; movement_km_per_year: 50
              """),
          preset(
              "polar-cod",
              "Boreogadus saida. Latitudes, usual depths and range from FishBase.",
              """
              south_deg: 52; north_deg: 87; min_depth_m: 0; max_depth_m: 400
              polygon: -180,54 -160,56.5 -150,64 -100,50 -45,50 -15,62 10,70 30,67 35,63 160,64 168,58 180,54 180,90 -180,90
              intrinsic_rate_per_year: 0.94; movement_km_per_year: 100; ice_retreat_km_per_year: 5
              """),
          preset(
              "atlantic-cod",
              "Gadus morhua. Latitudes from the paper; depths and range from FAO.",
              """
              south_deg: 35; north_deg: 78; min_depth_m: 0; max_depth_m: 600
              polygon: -80,32 -40,32 -12,42.5 0,43 10,48 32,58 45,62 60,68 57,73 68,77 68,82 -20,82 -60,74 -68,66 -68,58 -80,45
              intrinsic_rate_per_year: 0.39; movement_km_per_year: 200
              """),
          preset(
              "western-rock-lobster",
              "Panulirus cygnus. Latitudes (North West Cape to Hamelin) and depths from Holthuis"
                  + " (1991), Marine Lobsters of the World.",
              """
              south_deg: -34.5; north_deg: -21.8; min_depth_m: 0; max_depth_m: 120
              polygon: 106,-38 117,-38 117,-18 106,-18
              intrinsic_rate_per_year: 0.3; movement_km_per_year: 50
              """),
          preset(
              "antarctic-toothfish",
              "Dissostichus mawsoni. Taken to circle Antarctica south of 60°S, down to 2,200 m.",
              """
              south_deg: -78; north_deg: -60; min_depth_m: 0; max_depth_m: 2200
              intrinsic_rate_per_year: 0.02; movement_km_per_year: 50; ice_retreat_km_per_year: 2
              """),
          preset(
              "australian-ruff",
              "Arripis georgianus. Range (Shark Bay to the Gippsland Lakes) from FishBase.",
              """
              lifestyle: pelagic; south_deg: -39.5; north_deg: -25
              polygon: 111,-24 112.5,-35.5 118,-37 131,-34.5 139,-39.5 149,-40 149,-37 120,-24
              intrinsic_rate_per_year: 1.5; movement_km_per_year: 100
              """),
          preset(
              "dolphinfish",
              "Coryphaena hippurus, the seasonal example of chapter 2, which gives its latitudes"
                  + " and motility. Length from FishBase. Its r and aspect ratio are assumed.",
              """
              lifestyle: pelagic; south_deg: -38; north_deg: 45; motility_index: 100
              intrinsic_rate_per_year: 1; max_length_cm: 210; aspect_ratio: 3
              """),
          new Preset("custom", "Your own species: no limits or rates are filled in.", Map.of()));

  private Presets() {}

  public static List<Preset> all() {
    return ALL;
  }

  private static Preset preset(String name, String doc, String settings) {
    Map<String, String> values = new TreeMap<>(Map.of("diffusion_m2s", "100"));
    for (String setting : settings.strip().split("[;\n]")) {
      String[] parts = setting.split(":");
      values.put(parts[0].strip(), parts[1].strip());
    }
    return new Preset(name, doc, values);
  }
}

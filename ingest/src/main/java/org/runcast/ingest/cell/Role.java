package org.runcast.ingest.cell;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a column says about a value, with the headers that mean it, best first. */
public enum Role {
  DATE(
      "date sampledate countdate catchdate datefished fishingdate passagedate obsdate"
          + " observationdate surveydate collectiondate landingdate datelanded monthday daymonth"
          + " mmdd datum dato fecha"),
  MONTH_DAY(""),
  TIME("time datetime timestamp timeofday"),
  YEAR(
      "year yr sampleyear returnyear runyear retyr returnyr runyr calendaryear analysisyr season jahr annee ano"),
  MONTH("month yearmonth mon mo monat mois mes"),
  DAY("day dayofmonth dd"),
  DAY_OF_YEAR("dayofyear doy yday julianday jday julian juliandate jdate ordinalday"),
  BROOD_YEAR("broodyear broodyr brood byr by"),
  DISTRICT("district districtname fishingdistrict dist"),
  RIVER("river rivername system riversystem stream streamname creek waterbody"),
  STATION("station stationid stationname stationno stationnumber siteno stn buoy"),
  PLACE("place location locationname countlocation site sitename project dam weir area statarea"),
  STOCK("stock stockname productionstockname population populationname"),
  NAME("name covariate variable"),
  SOURCE("source agency forecaster issuedby"),
  SPECIES("species speciesname commonname spp speciescode speciesid"),
  OCEAN_AGE(
      "oceanage ageocean saltwaterage saltage agesalt agesaltwater seaage marineage swage swa oa"
          + " seawinters"),
  FRESH_AGE("freshwaterage freshage agefresh agefreshwater fwage fwa"),
  AGE(
      "age europeanage ageeuropean euroage ageclass agecode scaleage totalage gilbertrichage grage agegroup"),
  COUNT("count n samplesize nfish fishmeasured numbermeasured nsamples"),
  ID("sampleid fishid specimenid"),
  LENGTH_KIND("lengthkind lengthtype lengthmeasurementtype measurementtype"),
  FISHERY("fisheryid"),
  KNOWN_FROM("knownfrom availablefrom"),
  ISSUED("issued issuedon issuedate dateissued"),
  REPORTED_AT("reportedat"),
  RETRACTED("retracted"),
  VALUE("");

  private static final Map<String, Role> BY_HEADER = new HashMap<>();

  static {
    for (Role role : values()) {
      role.headers().forEach(header -> BY_HEADER.put(header, role));
    }
    BY_HEADER.remove("");
  }

  private final String headers;

  Role(String headers) {
    this.headers = headers;
  }

  public List<String> headers() {
    return List.of(headers.split(" "));
  }

  public boolean tellsWhen() {
    return compareTo(BROOD_YEAR) <= 0;
  }

  /** Whether it keeps its meaning in a table of covariates, where any other header is a name. */
  public boolean placesCovariate() {
    return tellsWhen() || this == NAME || compareTo(FISHERY) >= 0;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static @Nullable Role byHeader(String key) {
    return BY_HEADER.get(key);
  }

  public static @Nullable Role byKey(String name) {
    return Arrays.stream(values())
        .filter(role -> Words.key(role.key()).equals(Words.key(name)))
        .findFirst()
        .orElse(null);
  }

  public static String keys() {
    return Arrays.stream(values()).map(Role::key).collect(Collectors.joining(", "));
  }
}

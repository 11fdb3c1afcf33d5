package org.runcast.app.api;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.runcast.events.Estimate;
import org.runcast.events.Forecast;
import org.runcast.events.Intervals;
import org.runcast.events.ModelForecast;

/** Forecasts as CSV, one row for each day and model that ran. */
public final class ForecastCsv {
  private static final String COMBINED = "combined";
  private static final List<String> HEADER =
      List.of(
          "date,model,forecast,lower_50,upper_50,lower_80,upper_80,lower_95,upper_95,weight,revision"
              .split(","));

  private ForecastCsv() {}

  public static byte[] write(Stream<Forecast> forecasts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (CsvWriter csv = CsvWriter.builder().build(out)) {
      csv.writeRecord(HEADER);
      forecasts.forEachOrdered(forecast -> write(forecast, csv));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static void write(Forecast forecast, CsvWriter csv) {
    if (forecast.getCombined() != null) {
      csv.writeRecord(row(forecast, COMBINED, forecast.getCombined(), 1));
    }
    for (ModelForecast model : forecast.getModels()) {
      if (model.getEstimate() != null && !model.getModel().equals(COMBINED)) {
        csv.writeRecord(row(forecast, model.getModel(), model.getEstimate(), model.getWeight()));
      }
    }
  }

  private static List<String> row(Forecast day, String model, Estimate estimate, double weight) {
    List<String> row =
        new ArrayList<>(List.of(day.getAsOf().toString(), text(model), plain(estimate.getFish())));
    Intervals i = estimate.getIntervals();
    if (i == null) {
      row.addAll(Collections.nCopies(6, ""));
    } else {
      DoubleStream.of(
              i.getLower50(),
              i.getUpper50(),
              i.getLower80(),
              i.getUpper80(),
              i.getLower95(),
              i.getUpper95())
          .forEachOrdered(bound -> row.add(plain(bound)));
    }
    row.add(plain(weight));
    row.add(Integer.toString(day.getRevision()));
    return row;
  }

  /** A spreadsheet would run a cell that starts like a formula. */
  private static String text(String cell) {
    return cell.matches("(?s)\\s*[-=+@].*") ? "'" + cell : cell;
  }

  private static String plain(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : "";
  }
}

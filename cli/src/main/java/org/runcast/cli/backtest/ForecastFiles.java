package org.runcast.cli.backtest;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.runcast.events.Forecast;
import org.runcast.events.Intervals;
import org.runcast.events.SeasonOutlook;
import org.runcast.events.StockOutlook;
import org.runcast.models.scoring.Bands;

/** The rows that {@code --out}, {@code --hubverse} and {@code --stocks} get for one forecast. */
final class ForecastFiles {
  static final String MODELS_HEADER =
      "date,model,forecast,lower_50,upper_50,lower_80,upper_80,lower_95,upper_95,observed";
  static final String HUBVERSE_HEADER =
      "reference_date,location,target,output_type,output_type_id,value";

  static final String STOCKS_HEADER = "year,stock,forecast,lower_80,upper_80,observed";

  private ForecastFiles() {}

  static void writeModels(CsvFile file, Forecast forecast, OptionalDouble observed)
      throws IOException {
    LocalDate date = forecast.getAsOf();
    for (Prediction p : Prediction.allOf(forecast)) {
      Bands b = p.bands();
      if (b == null) {
        file.row(date, p.model(), p.fish(), "", "", "", "", "", "", observed);
      } else {
        file.row(
            date,
            p.model(),
            p.fish(),
            b.lower50(),
            b.upper50(),
            b.lower80(),
            b.upper80(),
            b.lower95(),
            b.upper95(),
            observed);
      }
    }
  }

  static void writeStocks(CsvFile file, SeasonOutlook outlook) throws IOException {
    for (StockOutlook stock : outlook.getStocks()) {
      Intervals range = Objects.requireNonNull(stock.getEstimate().getIntervals());
      file.row(
          outlook.getSeason(),
          CsvFile.quoted(stock.getStock()),
          stock.getEstimate().getFish(),
          range.getLower80(),
          range.getUpper80(),
          stock.getObserved() == null ? "" : stock.getObserved());
    }
  }

  static List<String> hubverseRows(Forecast forecast) {
    return forecast.getQuantiles().stream()
        .map(q -> hubverseRow(forecast, q.getLevel(), q.getFish()))
        .toList();
  }

  static String hubverseRow(Forecast forecast, Object level, double fish) {
    return CsvFile.line(
        forecast.getAsOf(), forecast.getFishery(), "total run", "quantile", level, fish);
  }
}

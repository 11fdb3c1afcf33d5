package org.runcast.benchmarks.accuracy;

import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.stream.Collectors;

/** Panels of error by day, side by side, as SVG. */
final class ErrorPlot {
  private static final int PANEL_WIDTH = 320;
  private static final int HEIGHT = 280;
  private static final int LEFT = 44;
  private static final int PLOT_WIDTH = 256;
  private static final int BOTTOM = 210;
  private static final int PIXELS_PER_PERCENT = 6;
  private static final int TOP_PERCENT = 30;
  private static final String OURS = "stroke='#0b5cad' stroke-width='2.5'";
  private static final String THEIRS = "stroke='#c2570c' stroke-width='2' stroke-dasharray='6 4'";

  private final StringBuilder panels = new StringBuilder();
  private int count;

  /** Takes each one's MAPE by day of the year. */
  void add(
      String title,
      NavigableMap<Integer, Double> ours,
      String name,
      NavigableMap<Integer, Double> peer) {
    draw("<g transform='translate(%d 0)'>", count++ * PANEL_WIDTH + LEFT);
    draw("<text y='18' font-weight='bold'>%s</text>", title);
    for (int percent = 0; percent <= TOP_PERCENT; percent += 10) {
      int y = BOTTOM - percent * PIXELS_PER_PERCENT;
      draw("<path d='M0 %dh%d' stroke='#ddd'/>", y, PLOT_WIDTH);
      draw("<text x='-6' y='%d' text-anchor='end'>%d%%</text>", y + 4, percent);
    }
    for (int day :
        List.of(peer.firstKey(), (peer.firstKey() + peer.lastKey()) / 2, peer.lastKey())) {
      draw(
          "<text x='%.0f' y='%d' text-anchor='middle'>%s</text>",
          x(day, peer), BOTTOM + 18, Peers.label(day));
    }
    curve(ours, "Runcast", OURS, BOTTOM + 40);
    curve(peer, name, THEIRS, BOTTOM + 58);
    draw("</g>");
  }

  String svg() {
    return """
        <svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='12'>
        <rect width='100%%' height='100%%' fill='white'/>
        %s</svg>
        """
        .formatted(count * PANEL_WIDTH, HEIGHT, panels);
  }

  private void curve(NavigableMap<Integer, Double> errors, String name, String style, int keyY) {
    String points =
        errors.entrySet().stream()
            .map(
                one ->
                    String.format(
                        Locale.ROOT,
                        "%.0f,%.0f",
                        x(one.getKey(), errors),
                        BOTTOM - one.getValue() * PIXELS_PER_PERCENT))
            .collect(Collectors.joining(" "));
    draw("<polyline fill='none' %s points='%s'/>", style, points);
    draw("<path d='M0 %dh26' %s/><text x='32' y='%d'>%s</text>", keyY, style, keyY + 4, name);
  }

  private static double x(int day, NavigableMap<Integer, Double> days) {
    return (double) PLOT_WIDTH * (day - days.firstKey()) / (days.lastKey() - days.firstKey());
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void draw(String format, Object... values) {
    panels.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}

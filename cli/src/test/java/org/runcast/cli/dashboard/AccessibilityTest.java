package org.runcast.cli.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AccessibilityTest {
  private final Browser browser = Browser.get();
  private final Site site = Site.shared();

  /** Follows the tabs, so that a new view is checked without being listed here. */
  @Test
  void axeFindsNothingSeriousOnAnyViewWideAndLightOrNarrowAndDark() {
    List<String> views =
        new ArrayList<>(
            List.of(
                site.url("#/fisheries"),
                site.url("#/fisheries/bay"),
                site.url("#/projections"),
                site.url("#/mail")));
    List<String> barriers = new ArrayList<>();
    for (int i = 0; i < views.size(); i++) {
      String view = views.get(i);
      browser.open(view);
      for (boolean phone : List.of(true, false)) {
        browser.resize(phone ? 375 : 1280);
        browser.setDark(phone);
        browser.seriousBarriers().forEach(found -> barriers.add(view + " " + found));
      }
      List<?> tabs =
          (List<?>)
              browser.script("return [...document.querySelectorAll('.tabs a')].map(a => a.href)");
      tabs.stream()
          .map(String::valueOf)
          .distinct()
          .filter(tab -> !views.contains(tab))
          .toList()
          .forEach(views::add);
    }

    assertThat(views)
        .contains(site.url("#/fisheries/bay/feeds"), site.url("#/fisheries?view=briefing"));
    assertThat(barriers).isEmpty();
    assertThat(browser.leave()).isEmpty();
  }
}

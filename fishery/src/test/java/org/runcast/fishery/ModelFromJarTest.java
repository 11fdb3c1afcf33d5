package org.runcast.fishery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.runcast.fishery.KnownInputsTest.input;
import static org.runcast.fishery.KnownInputsTest.model;
import static org.runcast.testing.events.Creek.july;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.events.AnnualValue;
import org.runcast.events.Covariate;
import org.runcast.events.FisherySetting;
import org.runcast.events.Forecast;
import org.runcast.events.SeasonScore;
import org.runcast.models.run.RunMethod;
import org.runcast.testing.SharedData;
import org.runcast.testing.events.Creek;

/** Builds the manual's example into a jar, with a name that no source file holds. */
class ModelFromJarTest {
  private static final Creek CREEK = new Creek("creek");
  private static final String NAME = "x" + Long.toHexString(new Random(5).nextLong());

  private static final List<SpecificRecord> EVENTS = new ArrayList<>(CREEK.history(12));

  private static URLClassLoader jar;
  private static Fishery fishery;

  @BeforeAll
  static void install(@TempDir Path folder) throws IOException {
    jar = new URLClassLoader(new URL[] {build(folder).toUri().toURL()});

    for (SpecificRecord event : List.copyOf(EVENTS)) {
      if (event instanceof AnnualValue run) {
        EVENTS.add(covariate(run.getYear(), run.getFish() * (10 + run.getYear() % 2 * 0.2)));
      }
    }
    EVENTS.addAll(CREEK.through(6));
    // The outlook would find the same covariate.
    EVENTS.add(new FisherySetting("creek", "models-off", List.of("outlook"), null, false));
    EVENTS.add(covariate(Creek.YEAR, 1_200_000));
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    thread.setContextClassLoader(jar);
    try {
      fishery = Fishery.of(CREEK.definition().build(), EVENTS);
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  @AfterAll
  static void close() throws IOException {
    jar.close();
  }

  @Test
  void itTakesItsPlaceInTheCombinedForecastTheEvidenceAndTheScores() {
    Forecast forecast = fishery.forecast(july(3));

    assertThat(model(forecast, NAME).getEstimate().getFish())
        .isCloseTo(119_000, withinPercentage(1));
    assertThat(model(forecast, NAME).getWeight()).isGreaterThan(0.1);
    assertThat(forecast.getCombined().getFish())
        .isGreaterThan(
            1.02
                * Fishery.of(CREEK.definition().build(), EVENTS)
                    .forecast(july(3))
                    .getCombined()
                    .getFish());
    List<SeasonScore> scores = fishery.scores();
    assertThat(scores.get(scores.size() - 1).getDays().get(2).getModels())
        .anyMatch(score -> score.getModel().equals(NAME) && score.getWeight() > 0);
  }

  @Test
  void itReceivesItsCovariateOnlyFromTheDayItWasKnown() {
    Forecast before = fishery.forecast(july(2));
    Forecast after = fishery.forecast(july(3));

    assertThat(model(before, NAME).getEstimate()).isNull();
    assertThat(input(before, "covariate:" + NAME)).isNull();
    assertThat(input(after, "covariate:" + NAME)).isEqualTo(1_200_000);
    assertThat(after.getMovements())
        .anyMatch(move -> move.getInput().equals("covariate:" + NAME) && move.getFish() > 0);
  }

  private static Covariate covariate(int year, double value) {
    return new Covariate("creek", NAME, year, null, value, LocalDate.of(year, 7, 3), null, false);
  }

  private static Path build(Path folder) throws IOException {
    Matcher example =
        Pattern.compile("```java\\n([^`]*class Smolts[^`]*)```")
            .matcher(Files.readString(SharedData.checkout().resolve("docs/models.md")));
    assertThat(example.find()).isTrue();
    Path source =
        Files.writeString(folder.resolve("Smolts.java"), example.group(1).replace("smolts", NAME));
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
        .isZero();
    Path file = folder.resolve("model.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file))) {
      out.putNextEntry(new JarEntry("Smolts.class"));
      Files.copy(folder.resolve("Smolts.class"), out);
      out.putNextEntry(new JarEntry("META-INF/services/" + RunMethod.class.getName()));
      out.write("Smolts".getBytes(StandardCharsets.UTF_8));
    }
    return file;
  }
}

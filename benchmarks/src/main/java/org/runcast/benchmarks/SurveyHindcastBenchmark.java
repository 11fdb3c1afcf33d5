package org.runcast.benchmarks;

import java.io.IOException;
import java.util.List;
import org.runcast.benchmarks.papers.SurveyHindcast;

/** Prints how the distribution model fares against forty years of a trawl survey. */
final class SurveyHindcastBenchmark implements Benchmark {
  /** The arguments are settings for every species, each as {@code NAME=VALUE}. */
  @Override
  public void run(List<String> args, Report report) throws IOException {
    report.note(new SurveyHindcast(RealData.folder()).table(String.join(" ", args)));
  }
}

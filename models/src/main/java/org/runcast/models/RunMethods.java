package org.runcast.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.runcast.models.outlook.BroodCycle;
import org.runcast.models.outlook.CountsAndJacks;
import org.runcast.models.outlook.Method;
import org.runcast.models.outlook.Preseason;
import org.runcast.models.outlook.RecentRuns;
import org.runcast.models.outlook.SizeToDate;
import org.runcast.models.outlook.TestFishery;
import org.runcast.models.outlook.Yardsticks;
import org.runcast.models.returns.OutlookModel;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.RunMethod;
import org.runcast.models.size.Woodard;

/** Every run method. A new one is one class and one line here, or a jar on the class path. */
public final class RunMethods {
  /** A class path that cannot be read fails again and again. */
  private static final int MOST_FAILURES = 10;

  private RunMethods() {}

  /** Those built in, then those installed where this thread finds its classes. */
  public static List<RunMethod> all(OptionalInt rankSizeModelsFromYear) {
    List<RunMethod> methods = new ArrayList<>(builtIn(rankSizeModelsFromYear));
    methods.addAll(installed(ServiceLoader.load(RunMethod.class).iterator()));
    return List.copyOf(methods);
  }

  /** Runcast's own, in the order that people see them. See {@link Woodard#ensemble}. */
  public static List<RunMethod> builtIn(OptionalInt rankSizeModelsFromYear) {
    List<RunMethod> methods = new ArrayList<>(Woodard.regressions());
    methods.add(Woodard.ensemble(rankSizeModelsFromYear));
    methods.add(SizeToDate.METHOD);
    methods.add(Preseason.METHOD);
    methods.add(RecentRuns.METHOD);
    methods.add(BroodCycle.METHOD);
    methods.add(OutlookModel.METHOD);
    methods.add(TestFishery.METHOD);
    methods.add(CountsAndJacks.METHOD);
    methods.addAll(Yardsticks.METHODS);
    return List.copyOf(methods);
  }

  /** By class name, so that the order of jars has no bearing on a forecast. */
  private static List<RunMethod> installed(Iterator<RunMethod> providers) {
    List<RunMethod> found = new ArrayList<>();
    List<RunMethod> failed = new ArrayList<>();
    while (failed.size() < MOST_FAILURES) {
      try {
        if (!providers.hasNext()) {
          break;
        }
        found.add(providers.next());
      } catch (ServiceConfigurationError | LinkageError fault) {
        failed.add(unloadable("not-loaded-" + (failed.size() + 1), fault));
      }
    }
    found.sort(Comparator.comparing(method -> method.getClass().getName()));
    found.addAll(failed);
    return found;
  }

  /** Stands in for a method that could not be loaded, so that each forecast says so. */
  private static RunMethod unloadable(String name, Throwable fault) {
    String cause = fault.getCause() == null ? "" : ": " + fault.getCause();
    ModelResult result =
        ModelResult.unavailable(name, "A model could not be loaded: " + fault.getMessage() + cause);
    return new Method(name, RunMethod.Role.DETAIL, List.of(), earlier -> (known, day) -> result);
  }
}

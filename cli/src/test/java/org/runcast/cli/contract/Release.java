package org.runcast.cli.contract;

import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.runcast.cli.Runcast;
import org.runcast.cli.testing.Cli;
import org.runcast.cli.testing.CliProcess;
import org.runcast.testing.SharedData;
import org.runcast.topics.AvroCodec;
import org.runcast.topics.Topics;
import picocli.CommandLine;

/** Release 1 as .ci/build-release builds it, with its own libraries, beside the current build. */
final class Release {
  private static final Path ROOT = SharedData.checkout().resolve("target/release-1");
  private static ClassLoader loader;

  private Release() {}

  /** A file of its checkout. */
  static Path file(String name) {
    SharedData.require(
        Files.exists(ROOT.resolve("cli/target/classpath")),
        "release 1 is not built; run .ci/build-release");
    return ROOT.resolve(name);
  }

  static String classPath() throws IOException {
    return file("cli/target/classes")
        + File.pathSeparator
        + Files.readString(file("cli/target/classpath")).strip();
  }

  /** Its own copy of a class. */
  static synchronized Class<?> own(Class<?> type) throws IOException, ClassNotFoundException {
    if (loader == null) {
      List<URL> urls = new ArrayList<>();
      for (String entry : classPath().split(File.pathSeparator)) {
        urls.add(Path.of(entry).toUri().toURL());
      }
      loader = new URLClassLoader(urls.toArray(URL[]::new), new PicocliOnly());
    }
    return Class.forName(type.getName(), true, loader);
  }

  static CommandLine commandLine() throws Exception {
    return within(() -> (CommandLine) own(Runcast.class).getMethod("commandLine").invoke(null));
  }

  /** Runs one of its commands, which must succeed. */
  static Cli succeed(Object... args) throws Exception {
    return within(() -> Cli.runOn(commandLine(), args).succeeded());
  }

  static CliProcess start(Object... args) throws IOException {
    return CliProcess.launch(classPath(), Map.of(), args);
  }

  /** Its topics by name, each an instance of its own {@link Topic}. */
  static Map<String, Object> topics() throws Exception {
    Map<String, Object> topics = new TreeMap<>();
    for (Object topic : (List<?>) own(Topics.class).getField("ALL").get(null)) {
      topics.put(call(topic, "name").toString(), topic);
    }
    return topics;
  }

  /** Reads a value of one of its topics as its subscribers do, or throws. */
  static Object decode(Object topic, byte[] value) throws Exception {
    return within(
        () -> {
          Object codec =
              own(AvroCodec.class).getMethod("of", Class.class).invoke(null, call(topic, "type"));
          return codec.getClass().getMethod("decode", byte[].class).invoke(codec, value);
        });
  }

  static Object call(Object target, String getter) throws ReflectiveOperationException {
    return target.getClass().getMethod(getter).invoke(target);
  }

  /** Kafka and Avro find classes through the thread. */
  private static <T> T within(Callable<T> work) throws Exception {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(own(Topics.class).getClassLoader());
    try {
      return work.call();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  /** Shares the JDK and the parser of options, so that tests can look into its commands. */
  private static final class PicocliOnly extends ClassLoader {
    PicocliOnly() {
      super(getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      return name.startsWith("picocli.")
          ? CommandLine.class.getClassLoader().loadClass(name)
          : super.findClass(name);
    }
  }
}

package org.runcast.cli.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.runcast.cli.Runcast;
import org.runcast.models.run.Predictive;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** What a program or script written against release 1 names is still there. */
class ReleasedApiTest {
  @TempDir Path folder;

  static Stream<Arguments> libraries() {
    return Stream.of(
        Arguments.of("schemas", Topics.class), Arguments.of("models", Predictive.class));
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void publicClassesStillCompileAndLink(String module, Class<?> member) throws Exception {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(List.of(Release.classPath().split(File.pathSeparator)));
    options.setNewClassPath(
        List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
    Path current = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());

    List<JApiClass> classes =
        new JarArchiveComparator(options)
            .compare(
                jar(Release.file(module + "/target/classes"), "released"), jar(current, "current"));

    List<JApiClass> promised = classes.stream().filter(type -> wasPromised(module, type)).toList();
    assertThat(promised).hasSizeGreaterThan(30);
    List<JApiClass> broken =
        promised.stream()
            .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
            .toList();
    assertThat(broken).withFailMessage(() -> describe(broken)).isEmpty();
  }

  private JApiCmpArchive jar(Path classes, String version) {
    Path jar = Files.isDirectory(classes) ? folder.resolve(version + ".jar") : classes;
    if (!jar.equals(classes)) {
      ToolProvider.findFirst("jar")
          .orElseThrow()
          .run(System.out, System.err, "-c0f", jar.toString(), "-C", classes.toString(), ".");
    }
    return new JApiCmpArchive(jar.toFile(), version);
  }

  /** Whether release 1 had the class, outside the packages that it marked as internal. */
  private static boolean wasPromised(String module, JApiClass type) {
    return type.getOldClass()
        .filter(
            old -> {
              String info =
                  "/src/main/java/" + old.getPackageName().replace('.', '/') + "/package-info.java";
              return !Assertions.contentOf(Release.file(module + info).toFile(), UTF_8)
                  .contains("Internal.");
            })
        .isPresent();
  }

  private static String describe(List<JApiClass> broken) {
    Options options = Options.newDefault();
    options.setOutputOnlyModifications(true);
    return new StdoutOutputGenerator(options, new ArrayList<>(broken)).generate();
  }

  @Test
  void topicsKeepTheirNamesRecordsAndRetention() throws Exception {
    List<String> current = new ArrayList<>();
    List<String> released = new ArrayList<>();
    for (Topic<?> topic : Topics.ALL) {
      current.add(outline(topic));
    }
    for (Object topic : Release.topics().values()) {
      // An input that keeps more breaks no producer.
      released.add(outline(topic).replace("INPUT LATEST_BY_KEY", "INPUT EVERYTHING"));
    }

    assertThat(current).containsAll(released);
  }

  private static String outline(Object topic) throws ReflectiveOperationException {
    StringJoiner outline = new StringJoiner(" ");
    for (String part : List.of("name", "type", "direction", "retention")) {
      outline.add(Release.call(topic, part).toString());
    }
    return outline.toString();
  }

  @Test
  void commandsTakeEveryReleasedFlagAndNeedNoNewOne() throws Exception {
    holds(Release.commandLine(), Runcast.commandLine());
  }

  private static void holds(CommandLine released, CommandLine current) {
    String command = released.getCommandSpec().qualifiedName();
    assertThat(current).as(command).isNotNull();
    Map<String, ArgSpec> before = arguments(released);
    Map<String, ArgSpec> now = arguments(current);
    assertThat(now.keySet()).as(command).containsAll(before.keySet());
    now.forEach(
        (name, argument) -> {
          ArgSpec old = before.get(name);
          if (old == null) {
            assertThat(argument.required() && argument.group() == null)
                .as("%s needs %s", command, name)
                .isFalse();
          } else {
            holds(command + " " + name, old, argument);
          }
        });
    released
        .getSubcommands()
        .forEach((name, sub) -> holds(sub, current.getSubcommands().get(name)));
  }

  private static void holds(String name, ArgSpec old, ArgSpec now) {
    assertThat(now.required() && !old.required()).as("%s is now required", name).isFalse();
    assertThat(now.isMultiValue() || !old.isMultiValue()).as("%s can be repeated", name).isTrue();
    assertThat(now.arity().min()).as(name).isLessThanOrEqualTo(old.arity().min());
    assertThat(now.arity().max()).as(name).isGreaterThanOrEqualTo(old.arity().max());
    if (old.defaultValue() != null) {
      assertThat(now.defaultValue()).as(name).isEqualTo(old.defaultValue());
    }
    if (old.completionCandidates() != null && now.completionCandidates() != null) {
      assertThat(now.completionCandidates()).as(name).containsAll(old.completionCandidates());
    }
  }

  private static Map<String, ArgSpec> arguments(CommandLine command) {
    Map<String, ArgSpec> arguments = new TreeMap<>();
    for (OptionSpec option : command.getCommandSpec().options()) {
      Stream.of(option.names()).forEach(name -> arguments.put(name, option));
    }
    for (PositionalParamSpec parameter : command.getCommandSpec().positionalParameters()) {
      arguments.put("argument " + parameter.index().min(), parameter);
    }
    return arguments;
  }
}

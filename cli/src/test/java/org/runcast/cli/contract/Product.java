package org.runcast.cli.contract;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.TrustedRecord;
import org.runcast.topics.AvroCodec;

/** The compiled classes of every module, without tests. */
final class Product {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(
              location ->
                  !location.matches(Pattern.compile(".*/[\\w-]*test[\\w-]*/org/runcast/.*")))
          .importPackages("org.runcast");

  static final String HOW_TO_FREEZE =
      "The current format version is not frozen: see \"Changing a schema\" in docs/topics.md";

  private Product() {}

  /** The schema of every generated record, by name. */
  static List<Schema> records() {
    return CLASSES.stream()
        .filter(
            type ->
                type.isAssignableTo(TrustedRecord.class)
                    && !type.isEquivalentTo(TrustedRecord.class))
        .<Schema>map(type -> AvroCodec.of(type.reflect().asSubclass(SpecificRecord.class)).schema())
        .sorted(Comparator.comparing(Schema::getFullName))
        .toList();
  }

  /** True when the tests were asked to write the copies of a new format version. */
  static boolean freezing() {
    return Boolean.getBoolean("runcast.freeze");
  }
}

package org.runcast.cli.contract;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import org.junit.jupiter.api.Test;

class ArchitectureTest {
  @Test
  void modulesDependOnlyAsTheDocsSay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("schemas")
        .definedBy(
            "org.runcast.events..",
            "org.runcast.topics..",
            "org.runcast.observations..",
            "org.runcast.app.state..")
        .layer("models")
        .definedBy("org.runcast.models..")
        .layer("fishery")
        .definedBy("org.runcast.fishery..")
        .layer("ingest")
        .definedBy("org.runcast.ingest..")
        .layer("simulator")
        .definedBy("org.runcast.simulator..")
        .layer("streams-app")
        .definedBy(
            resideInAPackage("org.runcast.app..")
                .and(resideOutsideOfPackage("org.runcast.app.state..")))
        .layer("cli")
        .definedBy("org.runcast.cli..")
        .whereLayer("schemas")
        .mayNotAccessAnyLayer()
        .whereLayer("models")
        .mayNotAccessAnyLayer()
        .whereLayer("fishery")
        .mayOnlyAccessLayers("schemas", "models")
        .whereLayer("ingest")
        .mayOnlyAccessLayers("schemas", "fishery")
        .whereLayer("simulator")
        .mayOnlyAccessLayers("schemas")
        .whereLayer("streams-app")
        .mayOnlyAccessLayers("schemas", "models", "fishery", "ingest")
        .check(Product.CLASSES);
  }

  @Test
  void modelsNeedOnlyMathematicsAndDoNoInputOrOutput() {
    classes()
        .that()
        .resideInAPackage("org.runcast.models..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.runcast.models..",
            "org.apache.commons..",
            "org.jspecify..",
            "java.lang..",
            "java.math..",
            "java.time..",
            "java.util..",
            "")
        .check(Product.CLASSES);
  }

  @Test
  void onlyTheCommandKnowsTheBroker() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.runcast.cli.broker..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("kafka..")
        .check(Product.CLASSES);
  }

  @Test
  void packagesOfAModuleFormNoCycles() {
    slices().matching("org.runcast.(*).(*)..").should().beFreeOfCycles().check(Product.CLASSES);
  }
}

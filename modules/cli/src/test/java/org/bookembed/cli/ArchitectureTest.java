package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The layers of all shipped modules, as docs/architecture.md draws them. */
class ArchitectureTest {
  private static final JavaClasses SHIPPED =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.bookembed");

  /** The solver's public package holds both the questions, at the bottom, and these, at the top. */
  private static final Set<String> ENTRY =
      Set.of(
          "BookSolver",
          "Solution",
          "Figures",
          "Monitor",
          "Options",
          "LayerSolver",
          "LayeredSolution",
          "QueueSolver",
          "QueueSolution",
          "PageFormula",
          "LayerAssignment",
          "DeletionPrices");

  /** From the bottom. A package may use only those in earlier rows. */
  private static final List<String> LAYERS =
      List.of(
          "solver.base",
          "solver",
          "solver.run",
          "solver.model.book solver.model.tracks",
          "solver.model.order",
          "solver.paper solver.engine.pairs",
          "solver.engine.book solver.engine.tracks solver.engine.order solver.engine.planar",
          "solver.plan solver.cnf",
          "solver.layers solver.queues",
          "solver.entry",
          "data",
          "data.order",
          "data.model",
          "data.formats data.network",
          "data.file data.drawing",
          "data.table",
          "data.read data.write",
          "picture",
          "picture.spec",
          "picture.model",
          "picture.mark",
          "picture.plot",
          "picture.figure",
          "picture.source picture.output",
          "graph.settings",
          "graph.question",
          "graph.run",
          "graph.gate",
          "graph.live",
          "graph.report graph.edit graph.advice",
          "toolkit",
          "plugin.host plugin.panel",
          "plugin.window plugin.preview",
          "plugin.desktop",
          "plugin.layout plugin.statistics plugin.files",
          "cli.gephi",
          "cli.command",
          "cli");

  private static String slice(JavaClass type) {
    String name = type.getPackageName().replace("org.bookembed.", "").replace(".internal", "");
    return name.equals("solver") && ENTRY.contains(type.getName().replaceAll(".*\\.|\\$.*", ""))
        ? "solver.entry"
        : name;
  }

  private static int layer(JavaClass type) {
    return IntStream.range(0, LAYERS.size())
        .filter(i -> List.of(LAYERS.get(i).split(" ")).contains(slice(type)))
        .findFirst()
        .orElseThrow(() -> new AssertionError(slice(type) + " is in no layer"));
  }

  @Test
  void everyDependencyPointsDown() {
    assertThat(
            SHIPPED.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(
                    use -> {
                      JavaClass target = use.getTargetClass().getBaseComponentType();
                      return target.getName().startsWith("org.bookembed")
                          && !slice(target).equals(slice(use.getOriginClass()))
                          && layer(target) >= layer(use.getOriginClass());
                    })
                .map(
                    use -> use.getOriginClass().getName() + " -> " + use.getTargetClass().getName())
                .distinct())
        .isEmpty();
  }

  @Test
  void nothingUsesJodaWhichGephiHasDropped() {
    ArchRuleDefinition.noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.joda..")
        .check(SHIPPED);
  }

  @Test
  void packagesHaveNoCycles() {
    SlicesRuleDefinition.slices()
        .assignedFrom(
            new SliceAssignment() {
              @Override
              public SliceIdentifier getIdentifierOf(JavaClass type) {
                return type.getName().startsWith("org.bookembed")
                    ? SliceIdentifier.of(slice(type))
                    : SliceIdentifier.ignore();
              }

              @Override
              public String getDescription() {
                return "packages";
              }
            })
        .should()
        .beFreeOfCycles()
        .check(SHIPPED);
  }

  @Test
  void onlyTheSolverUsesItsInternalsAndItKnowsNothingOfGephi() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackage("org.bookembed.solver..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.bookembed.solver.internal..")
        .check(SHIPPED);
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAnyPackage(
            "org.bookembed.solver..", "org.bookembed.data..", "org.bookembed.picture..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.gephi..", "org.openide..")
        .check(SHIPPED);
  }

  @Test
  void theGraphModuleKnowsOnlyGephisGraphAndTheCommandLineNotThePlugin() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAPackage("org.bookembed.graph..")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage("org.gephi..", "org.openide..")
                .and(JavaClass.Predicates.resideOutsideOfPackage("org.gephi.graph.api..")))
        .check(SHIPPED);
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAPackage("org.bookembed.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.bookembed.plugin..")
        .check(SHIPPED);
  }

  /** Others may pass a graph on to the gate, but call nothing of it. */
  @Test
  void onlyTheGateTouchesGephisGraph() {
    assertThat(
            SHIPPED.stream()
                .filter(type -> !slice(type).equals("graph.gate"))
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(
                    access ->
                        access.getTargetOwner().getPackageName().startsWith("org.gephi.graph.api")
                            && !access.getTargetOwner().getSimpleName().equals("GraphController"))
                .map(Object::toString))
        .isEmpty();
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    assertThat(
            SHIPPED.stream()
                .map(JavaClass::getPackage)
                .filter(pack -> pack.tryGetPackageInfo().isEmpty())
                .map(pack -> pack.getName())
                .distinct())
        .isEmpty();
  }
}

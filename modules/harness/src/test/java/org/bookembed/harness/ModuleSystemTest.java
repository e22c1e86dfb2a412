package org.bookembed.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Boots the NetBeans module system on Gephi's published modules and the unpacked .nbm, where each
 * module has its own class loader. A flat class path would hide a missing dependency.
 */
class ModuleSystemTest {
  private static final Path APPLICATION = Path.of("target", "harness").toAbsolutePath();

  @Test
  void layoutsStatisticImporterAndRendererWorkThroughLookup(@TempDir Path userdir)
      throws Exception {
    installProbe(userdir);
    Path result = userdir.resolve("result.properties");
    Path log = userdir.resolve("console.log");
    Path platform = APPLICATION.resolve("platform");
    String clusters;
    try (Stream<Path> folders = Files.list(APPLICATION)) {
      clusters =
          folders
              .filter(f -> Files.isDirectory(f.resolve("modules")) && !f.equals(platform))
              .map(Path::toString)
              .collect(Collectors.joining(File.pathSeparator));
    }
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-Dnetbeans.logger.console=true",
                "-DTopSecurityManager.disable=true",
                "--add-opens=java.base/java.net=ALL-UNNAMED",
                "-Dnetbeans.home=" + platform,
                "-Dnetbeans.dirs=" + clusters,
                "-Dnetbeans.user=" + userdir,
                "-Duser.home=" + userdir,
                "-Dprobe.result=" + result,
                "-Dprobe.classes=" + Files.write(userdir.resolve("classes.txt"), references()),
                "-Dprobe.workbook="
                    + Path.of("../cli/src/test/resources/inputs/formula-without-result.xlsx")
                        .toAbsolutePath(),
                "-cp",
                platform.resolve("lib") + File.separator + "*",
                "org.netbeans.Main",
                "--nogui",
                "--nosplash")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      process.waitFor(2, TimeUnit.MINUTES);
    } finally {
      process.destroyForcibly();
    }
    String console = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    assertThat(result).as(console).exists();
    Properties found = new Properties();
    try (InputStream in = Files.newInputStream(result)) {
      found.load(in);
    }
    assertThat(found)
        .as(console)
        .doesNotContainKey("failure")
        .containsEntry("missing", "")
        .containsEntry("trackCrossings", "36")
        .containsEntry("pages", "4")
        .containsEntry("edges.json", "1")
        .containsEntry("edges.sif", "1")
        .containsEntry("edges.mtx", "1")
        .containsEntry("edges.sto", "1")
        .containsEntry("value", "4")
        .containsEntry("icon", "16")
        .containsEntry("menu", "Book")
        .containsEntry("mode", "true")
        .containsEntry("window", "Book")
        .containsEntry("library", "SolverFactory");
    assertThat(found.getProperty("loader")).contains("ModuleCL", "org.bookembed.plugin");
    assertThat(found.getProperty("report")).contains("proven optimal", "</IMG>");
    assertThat(found.getProperty("titles")).contains("Source", "Target");
    assertThat(found.getProperty("svg")).contains("edge page-4");
    assertThat(Integer.parseInt(found.getProperty("pdfBytes"))).isGreaterThan(1000);
    assertThat(console)
        .doesNotContain("NoClassDefFoundError", "ClassNotFoundException: org.bookembed");
  }

  @Test
  void theNbmIsSmallJava11AndDescribed() throws IOException {
    List<Path> nbms;
    try (Stream<Path> files = Files.list(Path.of("..", "plugin", "target"))) {
      nbms = files.filter(f -> f.toString().endsWith(".nbm")).collect(Collectors.toList());
    }
    assertThat(nbms).hasSize(1);
    assertThat(Files.size(nbms.get(0))).isLessThan(5_000_000);
    try (ZipFile nbm = new ZipFile(nbms.get(0).toFile())) {
      assertThat(
              new String(
                  nbm.getInputStream(nbm.getEntry("Info/info.xml")).readAllBytes(),
                  StandardCharsets.UTF_8))
          .contains(
              "moduleauthor=\"The",
              "Display-Category=\"Layout\"",
              "Module-Name=\"Book Embedding\"",
              "Short-Description",
              "Long-Description",
              "layers",
              "queues",
              "Apache License");
      String notices =
          new String(
              nbm.getInputStream(
                      nbm.getEntry("netbeans/docs/org-bookembed-plugin/THIRD-PARTY-NOTICES.txt"))
                  .readAllBytes(),
              StandardCharsets.UTF_8);
      assertThat(
              nbm.stream()
                  .map(ZipEntry::getName)
                  .filter(name -> name.endsWith(".jar") && !name.matches(".*bookembed-\\w+.jar"))
                  .map(name -> name.replaceAll(".*-(\\w+)/[^/]*", "$1")))
          .isNotEmpty()
          .allSatisfy(library -> assertThat(notices).containsIgnoringCase(library));
      for (ZipEntry jar : Collections.list(nbm.entries())) {
        ZipInputStream inner = new ZipInputStream(nbm.getInputStream(jar));
        for (ZipEntry entry = inner.getNextEntry(); entry != null; entry = inner.getNextEntry()) {
          if (entry.getName().endsWith(".class")) {
            assertThat((int) inner.readNBytes(8)[7]).as(entry.getName()).isLessThanOrEqualTo(55);
          }
        }
      }
    }
  }

  /** Returns "user used" for each class that our classes in the .nbm use. */
  private static List<String> references() throws IOException {
    List<JarFile> jars = new ArrayList<>();
    try (Stream<Path> files = Files.walk(APPLICATION)) {
      for (Path file : files.collect(Collectors.toList())) {
        if (file.getFileName().toString().matches(".*bookembed.*\\.jar")) {
          jars.add(new JarFile(file.toFile()));
        }
      }
    }
    assertThat(jars).hasSizeGreaterThan(4);
    List<String> lines = new ArrayList<>();
    for (JavaClass user : new ClassFileImporter().importJars(jars)) {
      user.getDirectDependenciesFromSelf().stream()
          .map(use -> use.getTargetClass().getBaseComponentType())
          .filter(
              used ->
                  !used.isPrimitive()
                      && !used.isAnnotation()
                      && !used.getName().startsWith("org.bookembed"))
          .map(used -> user.getName() + " " + used.getName())
          .distinct()
          .forEach(lines::add);
    }
    for (JarFile jar : jars) {
      jar.close();
    }
    return lines;
  }

  private static void installProbe(Path userdir) throws IOException {
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.putValue("Manifest-Version", "1.0");
    main.putValue("OpenIDE-Module", "probe");
    main.putValue("OpenIDE-Module-Install", "org/bookembed/harness/Probe.class");
    main.putValue(
        "OpenIDE-Module-Module-Dependencies",
        "org.openide.filesystems > 9.0, org.openide.modules > 7.0, org.openide.util > 9.0,"
            + " org.openide.util.lookup > 8.0, "
            + Stream.of(
                    "graph.api",
                    "project.api",
                    "layout.api",
                    "statistics.api",
                    "io.importer.api",
                    "io.exporter.api",
                    "io.exporter.preview",
                    "utils.longtask")
                .map(name -> "org.gephi." + name + " > 0.10")
                .collect(Collectors.joining(", ")));
    try (JarOutputStream jar =
            new JarOutputStream(
                Files.newOutputStream(
                    Files.createDirectories(userdir.resolve("modules")).resolve("probe.jar")),
                manifest);
        InputStream probe = Probe.class.getResourceAsStream("Probe.class")) {
      jar.putNextEntry(new JarEntry("org/bookembed/harness/Probe.class"));
      probe.transferTo(jar);
    }
    Files.writeString(
        Files.createDirectories(userdir.resolve("config/Modules")).resolve("probe.xml"),
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + "<module name=\"probe\"><param name=\"autoload\">false</param><param"
            + " name=\"eager\">false</param><param name=\"enabled\">true</param><param"
            + " name=\"jar\">modules/probe.jar</param></module>\n");
  }
}

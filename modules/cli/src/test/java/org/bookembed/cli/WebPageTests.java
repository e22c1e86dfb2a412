package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The web page, as its reader uses it in a real browser. */
abstract class WebPageTests {
  private static final String STATUS = "$('#status').textContent";
  private static final String ZOOM = "(location.hash.match(/view=.*,.*,(.*)/) || [0, 1])[1]";
  @TempDir static Path folder;
  static Browser browser;

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  private static String page(String edges, String nodes, String command) throws IOException {
    Path page = Files.createTempFile(folder, "page", ".html");
    new Cli(
            command,
            Files.writeString(folder.resolve("letters.csv"), edges),
            "--nodes",
            Files.writeString(folder.resolve("n.csv"), nodes),
            "--shape arcs -o",
            page)
        .succeeded();
    return page.toUri().toString();
  }

  /** Four edges that cross in pairs and a short one, on three pages. */
  static String small(String options) throws IOException {
    return page(
        "Source,Target,Type,Weight,Label,kind\n"
            + "1,5,Directed,9,wrote,letter\n"
            + "2,6,Directed,5,,visit\n"
            + "3,7,Directed,3,,gift\n"
            + "4,8,Directed,1,,\n"
            + "1,2,Directed,2,,letter\n",
        "Id,Label,faith\n"
            + "1,</script><img src=x>,Quaker\n"
            + "2,b,Baptist\n"
            + "3,c,Quaker\n"
            + "4,d,Quaker\n"
            + "5,e,Quaker\n"
            + "6,f,Quaker\n"
            + "7,g,Quaker\n"
            + "8,h,Quaker\n",
        ("delete --pages 3 --weighted --page-by kind --node-color faith " + options).strip());
  }

  private static String large() throws IOException {
    return page(
        "Source,Target\n"
            + IntStream.range(1, 600)
                .mapToObj(v -> v + "," + (v * 7 % 600 + 1))
                .collect(Collectors.joining("\n")),
        "Id,Label\n"
            + IntStream.rangeClosed(1, 600)
                .mapToObj(
                    v ->
                        v + "," + (v == 40 ? "Zoë Łukasz" : v == 500 ? "Zoe Smith" : "Person " + v))
                .collect(Collectors.joining("\n")),
        "pages --time-limit 0");
  }

  @Test
  void searchListsAllMatchesAndBringsOneIntoViewWhereItStays() throws IOException {
    browser.open(large(), 1280, 720);
    browser.click("$('#search')");
    browser.type("zoe");
    assertThat(browser.text("$('#found').innerText"))
        .contains("2 matches", "Zoë Łukasz", "Zoe Smith", "1 out", "Person 281");
    String name = "shown('.name').find(e => e.textContent == 'Zoë Łukasz')";
    double[] before = browser.at("$('.lit-node')");
    assertThat(before).containsExactly(browser.at("$('#frame')"), within(3.0));
    assertThat(browser.number(name + ".getBoundingClientRect().width")).isGreaterThan(10);
    browser.click("$('#in')");
    assertThat(browser.at("$('.lit-node')")).containsExactly(before, within(3.0));
    browser.drag(new double[] {before[0] - 200, before[1] - 90}, 100);
    browser.await("!$('#picture').style.transform");
    assertThat(browser.at("$('.lit-node')")[0]).isCloseTo(before[0] + 100, within(3.0));
    assertThat(browser.text("location.hash")).contains("select=n39");

    browser.click("shown('#found button').find(e => e.textContent.includes('281'))");
    assertThat(browser.text(STATUS)).startsWith("Person 281");
    String view = browser.text("$('#picture').getAttribute('viewBox')");
    browser.open(browser.text("location.href"), 1280, 720);
    assertThat(browser.text(STATUS)).startsWith("Person 281");
    assertThat(browser.number("$('#picture').viewBox.baseVal.x"))
        .isCloseTo(Double.parseDouble(view.split(" ")[0]), within(0.01));
  }

  @Test
  void aPhoneShowsThePageAtFullSizeAndPinchesInPlace() throws IOException {
    browser.open(small(""), 390, 700);
    assertThat(browser.number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(390);
    assertThat(browser.number("visualViewport.scale")).isEqualTo(1);
    String node = "$('.node[data-node=\"3\"]')";
    double[] at = browser.at(node);
    browser.touch(
        new double[] {at[0] - 30, at[1], at[0] - 90, at[1]},
        new double[] {at[0] + 30, at[1], at[0] + 90, at[1]});
    browser.await(ZOOM + " > 2");
    assertThat(browser.at(node)).containsExactly(at, within(6.0));
  }

  @Test
  void tooltipsSayWhatThePictureShowsAndTextStaysText() throws IOException {
    browser.open(small(""), 1280, 720);
    assertThat(browser.text("document.title")).isEqualTo("letters");
    browser.hover("$('.edge[data-edge=\"0\"]')");
    browser.await("!$('#tip').hidden");
    assertThat(browser.text("$('#tip').textContent"))
        .contains("</script><img src=x> → e", "letter", "wrote", "9")
        .doesNotContain("age 2");
    browser.hover("$('.node[data-node=\"3\"]')");
    browser.await("$('#tip').textContent.startsWith('d')");
    assertThat(browser.text("$('#tip').textContent"))
        .contains("1 edge, of which 1 deleted", "faith: Quaker");
    assertThat(browser.number("shown('img[src=x]').length")).isZero();
    assertThat(browser.number("$('#status').getBoundingClientRect().bottom")).isLessThan(720);
  }

  @Test
  void leafingKeepsWidthsNamesThePageAndFollowsTheBackButton() throws IOException {
    browser.open(small(""), 1280, 720);
    assertThat(browser.text(STATUS)).contains("3 pages are overlaid");
    String widths =
        "[...document.querySelectorAll('.edge')].map(e => getComputedStyle(e).strokeWidth)";
    String before = browser.text(widths);
    browser.press("Tab", 9);
    assertThat(browser.text("document.activeElement.id")).isEqualTo("picture");
    browser.press("ArrowRight", 39);
    browser.press("ArrowRight", 39);
    assertThat(browser.text("$('#current').textContent")).contains("letter");
    assertThat(browser.number("shown('.edge').length")).isEqualTo(2);
    assertThat(browser.text(widths)).isEqualTo(before);
    assertThat(browser.text(STATUS)).doesNotContain("overlaid");
    browser.click("$('.node[data-node=\"1\"]')");
    assertThat(browser.text(STATUS)).contains("2 edges, of which 1 on pages that are switched off");
    assertThat(browser.number("shown('.lit').length")).isEqualTo(1);
    browser.text("history.go(-2)");
    browser.await("$('#current').textContent.includes('gift')");
    assertThat(browser.text("shown('#pages input').map(e => e.checked)"))
        .isEqualTo("true,false,false,false");
    assertThat(browser.number("shown('.edge').length")).isEqualTo(1);
  }

  @Test
  void leafingThroughPanelsLeavesNoEmptyOne() throws IOException {
    browser.open(small("--panels"), 1280, 720);
    double among = browser.number("$('.edge[data-page=\"1\"]').getBoundingClientRect().width");
    browser.click("$('#next')");
    assertThat(browser.number("shown('.node').length")).isEqualTo(8);
    assertThat(browser.number("shown('.edge')[0].getBoundingClientRect().width"))
        .isGreaterThan(among);
  }

  @Test
  void printHasTheKeyWithoutTheButtonsAndTheViewCanBeSaved() throws IOException {
    browser.open(small("") + "#pages=2", 1280, 720);
    try (PDDocument pdf = PDDocument.load(Base64.getDecoder().decode(browser.print()))) {
      PDFTextStripper text = new PDFTextStripper();
      text.setEndPage(1);
      assertThat(text.getText(pdf))
          .contains("Baptist", "letter")
          .doesNotContain("Save as SVG", "Find a node");
    }

    browser.click("$('#save')");
    Path saved = folder.resolve("view.svg");
    for (int tries = 0; tries < 600 && saved.toFile().length() == 0; tries++) {
      browser.text("new Promise(done => setTimeout(done, 30))");
    }
    assertThat(Files.readString(saved).split("class=\"edge")).hasSize(3);
  }

  @Test
  void namesKeepTheirWidthsInAViewerThatLacksTheFont() throws IOException {
    browser.open(
        page("Source,Target\n1,2\n", "Id,Label\n1,Illi Lill\n2,Wim\n", "pages --width 85mm"),
        1280,
        720);
    String width = "shown('text').find(e => e.textContent == 'Illi Lill').getBBox().width";
    double measured = browser.number(width);
    browser.text("shown('text').forEach(e => e.style.fontFamily = 'monospace')");
    assertThat(browser.number(width)).isPositive().isCloseTo(measured, within(0.5));
  }

  private static String task(String command, String example, String options) {
    Path page = folder.resolve(command + ".html");
    new Cli(command, Cli.REPOSITORY.resolve("src/examples/" + example), options, "-o", page)
        .succeeded();
    return page.toUri().toString();
  }

  private static void find(String text) {
    browser.click("$('#search')");
    browser.type(text);
  }

  @Test
  void aNodeOfAFlowGivesItsTotalsAndItsEdgesAreReachedByKeys() {
    browser.open(task("sankey", "glass.csv", "--unit kt"), 1280, 720);
    assertThat(
            browser.text(
                "$('#previous').offsetParent === null && !$('#keys').innerText.includes('pages')"))
        .isEqualTo("true");
    find("Sand");
    assertThat(browser.text(STATUS)).isEqualTo("Sand: 58 kt out, to Furnace.");
    assertThat(browser.text("$('#found').innerText"))
        .containsSubsequence("58 kt out", "Furnace: 58 kt", "1 match");
    browser.text("$('#picture').focus() || ''");
    browser.press("e", 69);
    assertThat(browser.text(STATUS)).startsWith("Sand → Furnace");
  }

  @Test
  void aGroupLightsItsRibbonsAndARibbonGivesItsAmount() {
    browser.open(task("chord", "glass.csv", "--unit kt"), 1280, 720);
    find("Sand");
    assertThat(
            browser.text(
                "$('#overlay').querySelectorAll('.ribbon').length + ' ' +"
                    + " $('#overlay').querySelectorAll('.lit').length"))
        .isEqualTo("1 0");
    browser.click("$('#found button')");
    assertThat(browser.text(STATUS)).contains("Sand", "Furnace", ": 58 kt.");
  }

  @Test
  void whatIsSelectedBesideAHighlightHasItsFullColour() throws IOException {
    browser.open(small("--highlight 4"), 1280, 720);
    find("b");
    assertThat(
            browser.text(
                "$('#overlay .lit').getAttribute('stroke') ==="
                    + " $('.edge[data-edge=\"1\"]').getAttribute('stroke')"))
        .isEqualTo("false");
    assertThat(
            browser.text(
                "[...$('#overlay').querySelectorAll('text')].every(text =>"
                    + " text.getAttribute('transform').endsWith('rotate(0)'))"))
        .isEqualTo("true");
  }

  @Test
  void aBaseIsFoundByItsNumber() throws IOException {
    Path page = folder.resolve("rna.html");
    new Cli(
            "pages",
            Files.writeString(folder.resolve("r.dbn"), "GGGAAAUCCCAA\n(((....)))..\n"),
            "-o",
            page)
        .succeeded();
    browser.open(page.toUri().toString(), 1280, 720);
    find("7");
    assertThat(browser.text(STATUS)).startsWith("U (Id 7)");
  }
}

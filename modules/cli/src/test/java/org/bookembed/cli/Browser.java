package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A real browser without a screen. Pointer, touch and key events arrive as a user's do. */
abstract class Browser implements AutoCloseable {
  final Process process;

  Browser(ProcessBuilder program) throws IOException {
    process = program.start();
  }

  /** Goes to an address on a screen of this size; a narrow one is a touch screen. */
  abstract void navigate(String address, int width, int height);

  /** Returns the text that a promise of JavaScript gives. */
  abstract String evaluate(String script);

  abstract void hover(double x, double y);

  abstract void drag(double[] from, double right);

  abstract void press(String key, int code);

  abstract void type(String text);

  /** Moves fingers. Each is given as x and y of its start and of its end. */
  abstract void touch(double[]... fingers);

  /** Returns the page as it prints, as a PDF in Base64. */
  abstract String print();

  void open(String address, int width, int height) {
    navigate("about:blank", width, height);
    navigate(address, width, height);
    await("document.readyState == 'complete' && !!document.getElementById('overlay')");
  }

  /**
   * Evaluates JavaScript, in which {@code $} finds one element and {@code shown} all that are
   * displayed.
   */
  String text(String expression) {
    return evaluate(
        "(async ($, shown) => `${await ("
            + expression
            + ")}`)(q => document.querySelector(q), q =>"
            + " [...document.querySelectorAll(q)].filter(e =>"
            + " e.getClientRects().length))");
  }

  double number(String expression) {
    return Double.parseDouble(text(expression));
  }

  /** Waits for a condition, and fails if it does not come to hold. */
  void await(String condition) {
    for (int tries = 0; tries < 600 && !text("!!(" + condition + ")").equals("true"); tries++) {
      text("new Promise(done => setTimeout(done, 30))");
    }
    assertThat(text("!!(" + condition + ")")).as(condition).isEqualTo("true");
  }

  /** Returns the point on the screen of an element's centre, or of the middle of a path. */
  double[] at(String element) {
    return Arrays.stream(
            text("(e => { const b = e.getBoundingClientRect(), p = e.matches('.edge') ?"
                    + " e.getPointAtLength(e.getTotalLength() /"
                    + " 2).matrixTransform(e.getScreenCTM()) : { x: b.x + b.width / 2, y: b.y +"
                    + " b.height / 2 }; return [p.x, p.y]; })("
                    + element
                    + ")")
                .split(","))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  void hover(String element) {
    hover(at(element)[0], at(element)[1]);
  }

  void click(String element) {
    drag(at(element), 0);
  }

  @Override
  public void close() {
    List<ProcessHandle> all =
        Stream.concat(process.descendants(), Stream.of(process.toHandle()))
            .collect(Collectors.toList());
    all.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }
}

package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chromium, driven over its DevTools pipe. Pointer, touch and key events arrive as a user's do. */
final class Browser implements AutoCloseable {
  private final Process process;
  private int calls;
  private String session;

  Browser(Path profile) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                "exec \"$@\" 3<&0 4>&1 >/dev/null",
                "sh",
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--remote-debugging-pipe",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String target =
        call("Target.createTarget", Map.of("url", "about:blank")).get("targetId").getAsString();
    session =
        call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
            .get("sessionId")
            .getAsString();
  }

  JsonObject call(String method, Map<String, ?> parameters) {
    Map<String, Object> message =
        new HashMap<>(Map.of("id", ++calls, "method", method, "params", parameters));
    message.put("sessionId", session);
    try {
      process
          .getOutputStream()
          .write((new Gson().toJson(message) + "\0").getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
      while (true) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int next; (next = process.getInputStream().read()) > 0; ) {
          bytes.write(next);
        }
        JsonObject answer =
            JsonParser.parseString(bytes.toString(StandardCharsets.UTF_8)).getAsJsonObject();
        if (answer.has("id") && answer.get("id").getAsInt() == calls) {
          assertThat(answer.get("error")).as(method).isNull();
          return answer.getAsJsonObject("result");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Opens an address on a screen of this size; a narrow one is a touch screen. */
  void open(String address, int width, int height) {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", width < 500));
    call("Emulation.setTouchEmulationEnabled", Map.of("enabled", width < 500));
    call("Page.navigate", Map.of("url", "about:blank"));
    call("Page.navigate", Map.of("url", address));
    await("document.readyState == 'complete' && !!document.getElementById('overlay')");
  }

  /**
   * Evaluates JavaScript, in which {@code $} finds one element and {@code shown} all that are
   * displayed.
   */
  String text(String expression) {
    JsonObject answer =
        call(
            "Runtime.evaluate",
            Map.of(
                "awaitPromise",
                true,
                "expression",
                "(async ($, shown) => `${await ("
                    + expression
                    + ")}`)(q => document.querySelector(q), q =>"
                    + " [...document.querySelectorAll(q)].filter(e =>"
                    + " e.getClientRects().length))"));
    assertThat(answer.get("exceptionDetails")).as(expression).isNull();
    return answer.getAsJsonObject("result").get("value").getAsString();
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

  void mouse(String type, double x, double y, boolean down) {
    call(
        "Input.dispatchMouseEvent",
        Map.of("type", type, "x", x, "y", y, "button", down ? "left" : "none", "clickCount", 1));
  }

  void hover(String element) {
    mouse("mouseMoved", at(element)[0], at(element)[1], false);
  }

  void click(String element) {
    drag(at(element), 0);
  }

  void drag(double[] from, double right) {
    mouse("mousePressed", from[0], from[1], true);
    mouse("mouseMoved", from[0] + right, from[1], true);
    mouse("mouseReleased", from[0] + right, from[1], true);
  }

  void press(String key, int code) {
    for (String type : List.of("rawKeyDown", "keyUp")) {
      call(
          "Input.dispatchKeyEvent",
          Map.of("type", type, "key", key, "windowsVirtualKeyCode", code));
    }
  }

  /** Moves fingers in ten steps. Each is given as x and y of its start and of its end. */
  void touch(double[]... fingers) {
    for (int step = 0; step <= 10; step++) {
      double part = step / 10.0;
      call(
          "Input.dispatchTouchEvent",
          Map.of(
              "type",
              step == 0 ? "touchStart" : "touchMove",
              "touchPoints",
              IntStream.range(0, fingers.length)
                  .mapToObj(
                      i ->
                          Map.of(
                              "id",
                              i,
                              "x",
                              fingers[i][0] + part * (fingers[i][2] - fingers[i][0]),
                              "y",
                              fingers[i][1] + part * (fingers[i][3] - fingers[i][1])))
                  .toArray()));
    }
    call("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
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

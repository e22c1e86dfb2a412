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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Chromium, driven over its DevTools pipe. */
final class Chromium extends Browser {
  private int calls;
  private String session;

  /** Takes the folder for its profile and its downloads. */
  Chromium(Path folder) throws IOException {
    super(program(folder.resolve("profile")));
    call(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    String target =
        call("Target.createTarget", Map.of("url", "about:blank")).get("targetId").getAsString();
    session =
        call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
            .get("sessionId")
            .getAsString();
  }

  private static ProcessBuilder program(Path profile) {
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
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
  }

  private JsonObject call(String method, Map<String, ?> parameters) {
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

  @Override
  void navigate(String address, int width, int height) {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", width < 500));
    call("Emulation.setTouchEmulationEnabled", Map.of("enabled", width < 500));
    call("Page.navigate", Map.of("url", address));
  }

  @Override
  String evaluate(String script) {
    JsonObject answer =
        call("Runtime.evaluate", Map.of("awaitPromise", true, "expression", script));
    assertThat(answer.get("exceptionDetails")).as(script).isNull();
    return answer.getAsJsonObject("result").get("value").getAsString();
  }

  private void mouse(String type, double x, double y, boolean down) {
    call(
        "Input.dispatchMouseEvent",
        Map.of("type", type, "x", x, "y", y, "button", down ? "left" : "none", "clickCount", 1));
  }

  @Override
  void hover(double x, double y) {
    mouse("mouseMoved", x, y, false);
  }

  @Override
  void drag(double[] from, double right) {
    mouse("mousePressed", from[0], from[1], true);
    mouse("mouseMoved", from[0] + right, from[1], true);
    mouse("mouseReleased", from[0] + right, from[1], true);
  }

  @Override
  void press(String key, int code) {
    for (String type : List.of("rawKeyDown", "keyUp")) {
      call(
          "Input.dispatchKeyEvent",
          Map.of("type", type, "key", key, "windowsVirtualKeyCode", code));
    }
  }

  @Override
  void type(String text) {
    call("Input.insertText", Map.of("text", text));
  }

  @Override
  String print() {
    return call("Page.printToPDF", Map.of()).get("data").getAsString();
  }

  @Override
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
}

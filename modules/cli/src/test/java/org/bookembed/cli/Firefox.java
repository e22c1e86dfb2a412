package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Firefox, driven by WebDriver BiDi on a port of this machine that it picks itself. */
final class Firefox extends Browser {
  private static final String LISTENING = "WebDriver BiDi listening on ";

  /** WebDriver's code points for the keys that have a name. */
  private static final Map<String, String> KEYS =
      Map.of("Tab", Character.toString(0xe004), "ArrowRight", Character.toString(0xe014));

  private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();
  private final WebSocket socket;
  private final String context;
  private int calls;

  /** Takes the folder for its profile and its downloads. */
  Firefox(String program, Path folder) throws IOException {
    super(
        new ProcessBuilder(
                program,
                "--headless",
                "--no-remote",
                "--profile",
                profile(folder),
                "--remote-debugging-port",
                "0")
            .redirectErrorStream(true));
    BufferedReader log =
        new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8));
    String line = log.lines().filter(said -> said.contains(LISTENING)).findFirst().orElseThrow();
    Thread drain = new Thread(() -> log.lines().count());
    drain.setDaemon(true);
    drain.setUncaughtExceptionHandler((thread, closed) -> {});
    drain.start();
    socket =
        HttpClient.newHttpClient()
            .newWebSocketBuilder()
            .buildAsync(URI.create(line.split(LISTENING)[1].strip() + "/session"), new Listener())
            .join();
    call("session.new", Map.of("capabilities", Map.of()));
    context = call("browsingContext.create", Map.of("type", "tab")).get("context").getAsString();
  }

  private static String profile(Path folder) throws IOException {
    Path profile = Files.createDirectory(folder.resolve("profile"));
    Files.write(
        profile.resolve("user.js"),
        List.of(
            "user_pref('browser.download.folderList', 2);",
            "user_pref('browser.download.dir', " + new Gson().toJson(folder.toString()) + ");",
            "user_pref('network.dns.disabled', true);"));
    return profile.toString();
  }

  /** Joins the pieces of each message. */
  private final class Listener implements WebSocket.Listener {
    private final StringBuilder message = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence piece, boolean last) {
      message.append(piece);
      if (last) {
        answers.add(message.toString());
        message.setLength(0);
      }
      from.request(1);
      return null;
    }
  }

  private JsonObject call(String method, Map<String, ?> parameters) {
    socket
        .sendText(
            new Gson().toJson(Map.of("id", ++calls, "method", method, "params", parameters)), true)
        .join();
    try {
      String text = answers.poll(2, TimeUnit.MINUTES);
      assertThat(text).as(method).isNotNull();
      JsonObject answer = JsonParser.parseString(text).getAsJsonObject();
      assertThat(answer.get("error")).as(text).isNull();
      return answer.getAsJsonObject("result");
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  void navigate(String address, int width, int height) {
    call(
        "browsingContext.setViewport",
        Map.of("context", context, "viewport", Map.of("width", width, "height", height)));
    call(
        "browsingContext.navigate", Map.of("context", context, "url", address, "wait", "complete"));
  }

  @Override
  String evaluate(String script) {
    JsonObject answer =
        call(
            "script.evaluate",
            Map.of(
                "awaitPromise", true, "expression", script, "target", Map.of("context", context)));
    assertThat(answer.get("exceptionDetails")).as(script).isNull();
    return answer.getAsJsonObject("result").get("value").getAsString();
  }

  private void perform(Object... sources) {
    call("input.performActions", Map.of("context", context, "actions", sources));
  }

  private static Map<String, ?> pointer(String kind, int number, Object... actions) {
    return Map.of(
        "type",
        "pointer",
        "id",
        kind + number,
        "parameters",
        Map.of("pointerType", kind),
        "actions",
        actions);
  }

  private static Map<String, ?> move(double x, double y) {
    return Map.of("type", "pointerMove", "x", Math.round(x), "y", Math.round(y));
  }

  private static Map<String, ?> stroke(String kind, int number, double... ends) {
    return pointer(
        kind,
        number,
        move(ends[0], ends[1]),
        Map.of("type", "pointerDown", "button", 0),
        move(ends[2], ends[3]),
        Map.of("type", "pointerUp", "button", 0));
  }

  @Override
  void hover(double x, double y) {
    perform(pointer("mouse", 0, move(x, y)));
  }

  @Override
  void drag(double[] from, double right) {
    perform(stroke("mouse", 0, from[0], from[1], from[0] + right, from[1]));
  }

  @Override
  void press(String key, int code) {
    type(KEYS.getOrDefault(key, key));
  }

  @Override
  void type(String text) {
    perform(
        Map.of(
            "type",
            "key",
            "id",
            "keys",
            "actions",
            text.codePoints()
                .mapToObj(Character::toString)
                .flatMap(
                    key ->
                        Stream.of("keyDown", "keyUp")
                            .map(type -> Map.of("type", type, "value", key)))
                .toArray()));
  }

  @Override
  void touch(double[]... fingers) {
    perform(
        IntStream.range(0, fingers.length).mapToObj(i -> stroke("touch", i, fingers[i])).toArray());
  }

  @Override
  String print() {
    return call("browsingContext.print", Map.of("context", context)).get("data").getAsString();
  }
}

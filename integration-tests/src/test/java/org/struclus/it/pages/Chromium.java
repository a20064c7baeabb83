package org.struclus.it.pages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.remote.RemoteWebDriver;

/**
 * The installed Chromium, headless and with a new profile. It reaches the given loopback ports
 * only: no other name resolves, and every other request goes to a proxy here that hangs up.
 */
final class Chromium implements AutoCloseable {
  private final List<String> refused = new CopyOnWriteArrayList<>();
  private final ServerSocket proxy;
  private final ChromeDriverService service;
  private final RemoteWebDriver page;

  Chromium(int... ports) throws IOException {
    this(Map.of(), ports);
  }

  /** Takes a folder for the downloads, and reaches no port. */
  Chromium(Path downloads) throws IOException {
    this(Map.of("download.default_directory", downloads.toString()));
  }

  private Chromium(Map<String, String> preferences, int... ports) throws IOException {
    requireInstalled();
    proxy = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    Thread refuser = new Thread(this::refuseRequests, "refusing proxy");
    refuser.setDaemon(true);
    refuser.start();
    service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(driver().orElseThrow())
            .usingAnyFreePort()
            .build();
    try {
      service.start();
      ChromeOptions options = options(ports).setExperimentalOption("prefs", preferences);
      page = new RemoteWebDriver(service.getUrl(), options, /* enableTracing= */ false);
    } catch (IOException | RuntimeException e) {
      service.stop();
      proxy.close();
      throw e;
    }
  }

  /**
   * Skips the calling test without Chromium, or fails it under {@code struclus.requireChromium}.
   */
  static void requireInstalled() {
    if (browser().isEmpty() || driver().isEmpty()) {
      String reason = "Browser is not tested: chromium and chromedriver must both be on the PATH.";
      if (Boolean.getBoolean("struclus.requireChromium")) {
        fail(reason);
      }
      // Surefire counts skipped tests, but does not say why.
      System.err.println(reason);
      abort(reason);
    }
  }

  RemoteWebDriver page() {
    return page;
  }

  /** The first line of each request that the proxy has refused. */
  List<String> refused() {
    return List.copyOf(refused);
  }

  @Override
  public void close() throws IOException {
    try (proxy) {
      page.quit();
    } finally {
      service.stop();
    }
  }

  private ChromeOptions options(int... ports) {
    // The first rule takes away Chromium's own exceptions, for loopback and link-local addresses.
    StringBuilder direct = new StringBuilder("<-loopback>");
    for (int port : ports) {
      direct.append(";127.0.0.1:").append(port).append(";localhost:").append(port);
    }
    ChromeOptions options = new ChromeOptions().setBinary(browser().orElseThrow());
    options.addArguments(
        "--headless",
        "--window-size=1400,1310",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--no-first-run",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
        "--proxy-server=127.0.0.1:" + proxy.getLocalPort(),
        "--proxy-bypass-list=" + direct);
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root otherwise
    }
    return options;
  }

  private void refuseRequests() {
    while (!proxy.isClosed()) {
      try (Socket request = proxy.accept()) {
        request.setSoTimeout(200);
        new BufferedReader(new InputStreamReader(request.getInputStream(), ISO_8859_1))
            .lines()
            .findFirst()
            .ifPresent(refused::add);
      } catch (IOException | UncheckedIOException e) {
        // Chromium opens connections that it never uses, and close() ends the wait for one.
      }
    }
  }

  private static Optional<File> browser() {
    return onPath("chromium").or(() -> onPath("chromium-browser"));
  }

  private static Optional<File> driver() {
    return onPath("chromedriver");
  }

  private static Optional<File> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .map(Path::toFile)
        .findFirst();
  }
}

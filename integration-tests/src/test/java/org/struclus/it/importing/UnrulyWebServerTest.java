package org.struclus.it.importing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.configuration.Config;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.struclus.it.Harness;

/** Imports from a socket of the test's own, which stalls, trickles or never stops. */
class UnrulyWebServerTest {
  private static final Duration PATIENCE = Duration.ofSeconds(50);
  private static final String TIMEOUT = "dbms.struclus.download_timeout";
  private static final String MAX_SIZE = "dbms.struclus.max_download_size";
  private static final String OK = "HTTP/1.1 200 OK\r\n";
  // The start of a gzip header in which a file name follows.
  private static final String GZIP_NAME = "\u001f\u008b\u0008\u0008\0\0\0\0\0\0";

  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final AtomicReference<Script> script = new AtomicReference<>();
  private ServerSocket listener;

  private record Script(String start, String repeated, Duration pause) {
    void play(OutputStream out) throws IOException {
      out.write(start.getBytes(ISO_8859_1));
      while (!repeated.isEmpty()) {
        out.write(repeated.getBytes(ISO_8859_1));
        LockSupport.parkNanos(pause.toNanos());
      }
    }
  }

  @BeforeEach
  void listen() throws IOException {
    Harness.clear();
    listener = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
  }

  @AfterEach
  void noDownloadOutlivesItsConnection() throws IOException {
    set(TIMEOUT, null);
    set(MAX_SIZE, null);
    listener.close();
    for (Socket socket : sockets) {
      socket.close();
    }
    await().atMost(PATIENCE).until(() -> downloads().findAny().isEmpty());
  }

  static Stream<Arguments> stalls() {
    return Stream.of(
        Arguments.of("a silent handshake", "https", "", ""),
        Arguments.of("no answer", "http", "", ""),
        Arguments.of("trickling headers", "http", OK + "X-Slow: ", "x"),
        Arguments.of("a silent body", "http", OK + "Content-Length: 99\r\n\r\nCCO a\n", ""));
  }

  static Stream<Arguments> trickles() {
    return Stream.of(
        Arguments.of("a trickling body", "http", OK + "\r\n", "C"),
        Arguments.of(
            "a trickling gzip header",
            "http",
            OK + "Content-Encoding: gzip\r\n\r\n" + GZIP_NAME,
            "x"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("stalls")
  void aStallEndsByTheTimeout(String what, String scheme, String start, String repeated) {
    set(TIMEOUT, Duration.ofMillis(300));
    answer(start, repeated, Duration.ofMillis(5));

    assertThat(failureOf(begin(scheme))).as(what).contains("did not answer in time");
    await().atMost(PATIENCE).until(() -> downloads().findAny().isEmpty());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"stalls", "trickles"})
  void aStallCanBeTerminated(String what, String scheme, String start, String repeated) {
    set(TIMEOUT, Duration.ofHours(1));
    answer(start, repeated, Duration.ofMillis(5));

    assertThat(terminated(begin(scheme))).as(what).contains("terminated");
    if (!what.equals("a silent body")) {
      await().atMost(PATIENCE).until(() -> downloads().findAny().isEmpty());
    }
  }

  @Test
  void aConnectionThatIsNeverAcceptedCanBeTerminated() throws IOException {
    try {
      while (sockets.size() < 10) {
        Socket filler = new Socket();
        sockets.add(filler);
        filler.connect(listener.getLocalSocketAddress(), 200);
      }
    } catch (SocketTimeoutException backlogIsFull) {
      assertThat(terminated(begin("http"))).contains("terminated");
      return;
    }
    throw new AssertionError("the listener's backlog did not fill");
  }

  @Test
  void anEndlessOrAnnouncedBodyStopsAtTheLargestSize() {
    set(MAX_SIZE, 200_000L);
    // The lines that tell the format end just within the limit, and the same read goes past it.
    answer(OK + "\r\n", ("CCO " + "x".repeat(980) + "\n").repeat(300), Duration.ZERO);
    assertThat(failureOf(begin("http"))).contains(MAX_SIZE, "Records stored before that: 1.");

    answer(OK + "Content-Length: 200001\r\n\r\nCCO a\n", "", Duration.ZERO);
    assertThat(failureOf(begin("http"))).contains(MAX_SIZE, "Nothing was stored");
  }

  @Test
  void endlessHeadersAreRefused() {
    answer(OK, "X-More: " + "x".repeat(1_000) + "\r\n", Duration.ZERO);

    assertThat(failureOf(begin("http"))).contains("not valid HTTP");
  }

  @Test
  void aContentEncodingGivesNoWayAroundTheLimitsOnUnpacking() throws IOException {
    String packed = "CCO a\n";
    for (int layer = 0; layer < 7; layer++) {
      packed = gzip(packed);
    }
    // A file's kind is told from its first kilobytes, so a shorter one has to end.
    String headers = "Content-Encoding: gzip\r\nContent-Length: " + packed.length() + "\r\n\r\n";
    answer(OK + headers + packed, "", Duration.ZERO);
    assertThat(failureOf(begin("http"))).contains("more than 6 layers");

    answer(OK + "Content-Encoding: deflate\r\n\r\nx", "", Duration.ZERO);
    assertThat(failureOf(begin("http"))).contains("other than gzip");
  }

  private static String gzip(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(ISO_8859_1));
    }
    return packed.toString(ISO_8859_1);
  }

  /** Answers from now on with a start and then one text for ever, and leaves the socket open. */
  private void answer(String start, String repeated, Duration pause) {
    if (script.getAndSet(new Script(start, repeated, pause)) == null) {
      new Thread(this::acceptAll).start();
    }
  }

  // More than one, because Java repeats a request whose headers it could not read.
  private void acceptAll() {
    while (!listener.isClosed()) {
      try {
        Socket socket = listener.accept();
        sockets.add(socket);
        script.get().play(socket.getOutputStream());
      } catch (IOException closed) {
        // One side has had enough.
      }
    }
  }

  private CompletableFuture<?> begin(String scheme) {
    String url = scheme + "://127.0.0.1:" + listener.getLocalPort() + "/unruly.smi";
    return CompletableFuture.runAsync(
        () -> row("CALL struclus.import.file($url)", Map.of("url", url)));
  }

  private static String terminated(CompletableFuture<?> call) {
    await()
        .atMost(PATIENCE)
        .until(
            () ->
                downloads()
                    .flatMap(thread -> Arrays.stream(thread.getStackTrace()))
                    .anyMatch(frame -> frame.getClassName().equals("sun.nio.ch.Net")));
    Map<String, Object> id =
        row(
            "SHOW TRANSACTIONS YIELD transactionId, currentQuery WHERE currentQuery STARTS WITH 'CALL struclus.import'");
    rows("TERMINATE TRANSACTION $transactionId", id);
    return failureOf(call);
  }

  private static String failureOf(CompletableFuture<?> call) {
    await().atMost(PATIENCE).until(call::isDone);
    return assertThatThrownBy(call::join).actual().getMessage();
  }

  private static Stream<Thread> downloads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("StruClus download"));
  }

  private static void set(String setting, Object value) {
    Config settings =
        ((GraphDatabaseAPI) Harness.database())
            .getDependencyResolver()
            .resolveDependency(Config.class);
    settings.setDynamic(settings.getSetting(setting), value, "test");
  }
}

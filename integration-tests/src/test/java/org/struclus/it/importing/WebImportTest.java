package org.struclus.it.importing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import inet.ipaddr.IPAddressString;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import org.assertj.core.util.Throwables;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilder;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.struclus.it.Harness;

/** Imports from a web server that the test itself runs on loopback. */
class WebImportTest {
  private static final String TEXT = "CCO a\nCCN b\n";
  private static final String CALL = "CALL struclus.import.file($url)";
  private static final CountDownLatch FINISHED = new CountDownLatch(1);
  private static final ExecutorService THREADS = Executors.newCachedThreadPool();
  private static HttpServer web;

  @BeforeAll
  static void start() throws IOException {
    web = serve("127.0.0.1");
  }

  @AfterAll
  static void stop() {
    FINISHED.countDown();
    web.stop(0);
    THREADS.shutdown();
  }

  @BeforeEach
  void clear() {
    Harness.clear();
  }

  @ParameterizedTest
  @CsvSource({
    "/two.smi?key=1, two",
    "/two.smi.gz, two",
    "/go?/two.smi, go",
    "/encoded.smi, encoded"
  })
  void importsAFileAndNamesTheDatasetAfterIt(String path, String dataset) {
    assertThat(row(CALL, Map.of("url", url(web, path))))
        .containsEntry("imported", 2L)
        .containsEntry("dataset", dataset);
  }

  @ParameterizedTest
  @CsvSource({
    "/missing?token=secret, the status 404",
    "/loop, more than 10 times",
    "/go?file:///two.smi, may not change the protocol",
    "/go?jar:file:///two.zip!/two.smi, may not change the protocol",
    "/go?gopher:two.smi, not a valid http(s) URL",
    "/go?/two.smi?token=%7Csecret, not a valid http(s) URL",
    "/cut, broke off after 9 of 100 bytes"
  })
  void saysWhyADownloadFailed(String path, String reason) {
    assertThatThrownBy(() -> row(CALL, Map.of("url", url(web, path))))
        .hasMessageContaining(reason)
        .hasMessageNotContaining("secret");
    assertThat(count("MATCH (m:Molecule {smiles: 'CCC'}) RETURN count(m)")).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://ann:secret@HOST/missing",
        "http://HOST/missing#secret",
        "http://HOST/missing?to=a@b&key=secret",
        "http://HOST/missing?key=secret|",
        "http://ann:secret/more@HOST/missing",
        "http://ann:secret?more@HOST/missing",
        "http://ann:more@secret@HOST/missing",
        "http://HOST/go?https://ann:secret@HOST/two.smi",
        " http://ann:secret@HOST/two.smi",
        "ftp://ann:secret@HOST/two.smi?key=secret",
        "jar:http://ann:secret@HOST/two.zip!/two.smi",
        "file://ann:secret@HOST/two.smi",
        "file:///two.smi?key=secret"
      })
  void credentialsReachNeitherTheErrorNorItsCausesNorTheLog(String pattern) throws IOException {
    String url = pattern.replace("HOST", "127.0.0.1:" + web.getAddress().getPort());

    assertThatThrownBy(() -> row(CALL, Map.of("url", url)))
        .hasMessageContaining("Cannot import")
        .extracting(Throwables::getStackTrace, STRING)
        .doesNotContain("secret");
    Config settings =
        ((GraphDatabaseAPI) Harness.database())
            .getDependencyResolver()
            .resolveDependency(Config.class);
    try (Stream<Path> logs = Files.list(settings.get(GraphDatabaseSettings.logs_directory))) {
      assertThat(logs.toList())
          .isNotEmpty()
          .allSatisfy(
              log -> assertThat(log).content(ISO_8859_1).doesNotContainPattern("[:=#@|]secret"));
    }
  }

  @Test
  void readsHttpsOnlyWithATrustedCertificateAndIsNotRedirectedToHttp(@TempDir Path folder)
      throws Exception {
    SSLContext tls = LoopbackCertificate.context(folder);
    HttpsServer secure =
        HttpsServer.create(new InetSocketAddress(web.getAddress().getAddress(), 0), 0);
    secure.setHttpsConfigurator(new HttpsConfigurator(tls));
    String start = "https://127.0.0.1:" + serve(secure).getAddress().getPort();
    SSLSocketFactory usual = HttpsURLConnection.getDefaultSSLSocketFactory();
    try {
      assertThatThrownBy(() -> row(CALL, Map.of("url", start + "/two.smi")))
          .hasMessageContaining("may not trust the certificate");

      HttpsURLConnection.setDefaultSSLSocketFactory(tls.getSocketFactory());
      assertThat(row(CALL, Map.of("url", start + "/go?/two.smi.gz"))).containsEntry("imported", 2L);
      assertThatThrownBy(() -> row(CALL, Map.of("url", start + "/go?" + url(web, "/two.smi"))))
          .hasMessageContaining("may not change the protocol");
    } finally {
      HttpsURLConnection.setDefaultSSLSocketFactory(usual);
      secure.stop(0);
    }
  }

  @Test
  void namesTheHostAlthoughItConnectsToTheCheckedAddress() {
    List<String> hosts = new CopyOnWriteArrayList<>();
    web.createContext(
        "/named.smi",
        exchange -> {
          hosts.add(exchange.getRequestHeaders().getFirst("Host"));
          send(exchange, TEXT.getBytes(UTF_8));
        });
    String host = "localhost:" + web.getAddress().getPort();

    row(CALL, Map.of("url", "http://" + host + "/named.smi"));

    assertThat(hosts).containsExactly(host);
  }

  @Test
  void showsProgressAndCanBeTerminatedWhileTheWebServerIsSilent() throws InterruptedException {
    CompletableFuture<?> call =
        CompletableFuture.runAsync(
            () ->
                row(
                    "CALL struclus.import.file($url, {atoms: false})",
                    Map.of("url", url(web, "/stall"))));
    List<Map<String, Object>> shown = List.of();
    while (shown.isEmpty() && !call.isDone()) {
      Thread.sleep(20);
      shown =
          rows(
              "SHOW TRANSACTIONS YIELD transactionId, statusDetails WHERE statusDetails =~ 'imported .*, [1-9].*'");
    }

    assertThat(shown).hasSize(1);
    assertThat((String) shown.get(0).get("statusDetails"))
        .matches("imported \\d+ of 1000000 bytes \\(\\d+%\\), \\d+ records");
    rows("TERMINATE TRANSACTION $transactionId", shown.get(0));
    assertThatThrownBy(call::join).hasMessageContaining("terminated");
  }

  @Test
  void obeysTheServersSettingsForFilesAndForEachAddress() throws IOException {
    Files.writeString(Harness.importFolder().resolve("off.smi"), TEXT);
    Neo4jBuilder builder =
        Harness.builder()
            .withConfig(GraphDatabaseSettings.allow_file_urls, false)
            .withConfig(
                GraphDatabaseInternalSettings.cypher_ip_blocklist,
                List.of(new IPAddressString("127.0.0.2/32")));
    try (Neo4j server = builder.build()) {
      Function<String, Object> load =
          url ->
              server
                  .defaultDatabaseService()
                  .executeTransactionally(
                      CALL, Map.of("url", url), result -> result.next().get("imported"));
      for (String url : List.of("file:///off.smi", "file:///missing.smi", "FILE:///")) {
        assertThatThrownBy(() -> load.apply(url))
            .hasMessageContaining("allow_csv_import_from_file_urls is false");
      }
      assertThat(load.apply(url(web, "/two.smi"))).isEqualTo(2L);

      HttpServer blocked = secondServer();
      try {
        List<URI> requests = new CopyOnWriteArrayList<>();
        blocked.createContext(
            "/watched",
            exchange -> {
              requests.add(exchange.getRequestURI());
              send(exchange, TEXT.getBytes(UTF_8));
            });
        String target = url(blocked, "/watched");
        for (String url :
            List.of(
                target,
                target.replace("http:", "HTTPS:"),
                target.replace("//", "//127.0.0.1@"),
                target.replace("127.0.0.2", "[::ffff:127.0.0.2]"),
                url(web, "/go?" + target),
                url(web, "/go?" + target.replace("http:", "")),
                url(web, "/go?/go?" + target))) {
          assertThatThrownBy(() -> load.apply(url)).hasMessageContaining("is blocked");
        }
        assertThat(requests).isEmpty();
        assertThat(row(CALL, Map.of("url", url(web, "/go?" + target))))
            .containsEntry("imported", 2L);
        assertThat(requests).hasSize(1);
      } finally {
        blocked.stop(0);
      }
    }
  }

  private static HttpServer secondServer() {
    try {
      return serve("127.0.0.2");
    } catch (IOException e) {
      return Assumptions.abort("this system has no second loopback address");
    }
  }

  private static String url(HttpServer server, String path) {
    return "http://"
        + server.getAddress().getAddress().getHostAddress()
        + ":"
        + server.getAddress().getPort()
        + path;
  }

  private static HttpServer serve(String address) throws IOException {
    return serve(HttpServer.create(new InetSocketAddress(address, 0), 0));
  }

  private static HttpServer serve(HttpServer server) {
    server.setExecutor(THREADS);
    server.createContext("/two.smi", exchange -> send(exchange, TEXT.getBytes(UTF_8)));
    server.createContext("/two.smi.gz", WebImportTest::sendPacked);
    server.createContext(
        "/encoded.smi",
        exchange -> {
          exchange.getResponseHeaders().set("Content-Encoding", "gzip");
          sendPacked(exchange);
        });
    server.createContext(
        "/go", exchange -> redirect(exchange, exchange.getRequestURI().getQuery()));
    server.createContext("/loop", exchange -> redirect(exchange, "/loop"));
    server.createContext(
        "/cut",
        exchange -> {
          begin(exchange, 100, "CCO a\nCCC");
          throw new IOException("drops the connection");
        });
    server.createContext(
        "/stall",
        exchange -> {
          begin(exchange, 1_000_000, ("CCO " + "x".repeat(95) + "\n").repeat(9_000));
          try {
            FINISHED.await();
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        });
    server.start();
    return server;
  }

  private static void begin(HttpExchange exchange, int announced, String text) throws IOException {
    exchange.sendResponseHeaders(200, announced);
    exchange.getResponseBody().write(text.getBytes(UTF_8));
    exchange.getResponseBody().flush();
  }

  private static void send(HttpExchange exchange, byte[] body) throws IOException {
    exchange.sendResponseHeaders(200, body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  private static void sendPacked(HttpExchange exchange) throws IOException {
    exchange.sendResponseHeaders(200, 0);
    try (OutputStream out = new GZIPOutputStream(exchange.getResponseBody())) {
      out.write(TEXT.getBytes(UTF_8));
    }
  }

  private static void redirect(HttpExchange exchange, String location) throws IOException {
    exchange.getResponseHeaders().set("Location", location);
    exchange.sendResponseHeaders(302, -1);
    exchange.close();
  }
}

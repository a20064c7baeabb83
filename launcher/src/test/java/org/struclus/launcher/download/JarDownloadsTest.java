package org.struclus.launcher.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.BasicAuthenticator;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a mirror on loopback, which every test's settings name. */
class JarDownloadsTest {
  private static final List<String> JARS = List.of("org/a/1/a-1.jar", "org/b/2/b-2.jar");

  @TempDir Path home;
  @TempDir Path served;
  private final StringWriter notes = new StringWriter();
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private HttpServer mirror;
  private Path list;

  @BeforeEach
  void serve() throws IOException {
    for (String jar : JARS) {
      write(served.resolve(jar), "content of " + jar);
    }
    Path classPath =
        write(home.resolve("cp"), served.resolve(JARS.get(0)) + ":" + served.resolve(JARS.get(1)));
    list = home.resolve("list.txt");
    ListedJar.main(new String[] {served.toString(), classPath.toString(), list.toString()});
    mirror = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    mirror
        .createContext(
            "/maven/",
            exchange -> {
              String path = exchange.getRequestURI().getPath().substring("/maven/".length());
              requests.add(path);
              byte[] bytes = Files.readAllBytes(served.resolve(path));
              exchange.sendResponseHeaders(200, bytes.length);
              exchange.getResponseBody().write(bytes);
              exchange.close();
            })
        .setAuthenticator(
            new BasicAuthenticator("mirror") {
              @Override
              public boolean checkCredentials(String user, String password) {
                return user.equals("me") && password.equals("right");
              }
            });
    mirror.start();
    settings("");
  }

  @AfterEach
  void stop() {
    mirror.stop(0);
  }

  @Test
  void onlyWhatTheLocalRepositoryLacksIsAnnouncedAndFetchedOnce() throws IOException {
    Path local = write(home.resolve("own/" + JARS.get(0)), "content of " + JARS.get(0));
    write(home.resolve("own/" + JARS.get(1)), "damaged");
    settings("<localRepository>${user.home}/own</localRepository>");

    assertThat(provide("right"))
        .isEqualTo(local + ":" + home.resolve(".cache/struclus/" + JARS.get(1)));
    provide("right");

    assertThat(requests).containsExactly(JARS.get(1));
    assertThat(notes.toString())
        .startsWith("This command must first download Neo4j")
        .containsOnlyOnce("1 files");
  }

  @Test
  void aJarWithAnotherChecksumIsNotKept() throws IOException {
    write(served.resolve(JARS.get(1)), "CONTENT of " + JARS.get(1));
    assertThatThrownBy(() -> provide("right")).hasMessageContainingAll(JARS.get(1), "checksum");
    assertThat(home.resolve(".cache/struclus/" + JARS.get(1))).doesNotExist();
  }

  @Test
  void aRefusedLoginAndOfflineSettingsAreReported() throws IOException {
    assertThatThrownBy(() -> provide("wrong")).hasMessageContainingAll("HTTP 401", "settings.xml");
    settings("<offline>true</offline>");
    assertThatThrownBy(() -> provide("right")).hasMessageContaining("offline");
    assertThat(requests).isEmpty();
  }

  @Test
  void aProxyIsChosenUnlessItExemptsTheHost() throws IOException {
    String proxy =
        "<proxies><proxy><host>127.0.0.1</host><port>%d</port><nonProxyHosts>%s</nonProxyHosts></proxy></proxies>";
    int port = mirror.getAddress().getPort();
    settings(proxy.formatted(port, "other"));
    assertThat(new MavenSettings(home, Map.of()).remote().proxy().address())
        .isEqualTo(InetSocketAddress.createUnresolved("127.0.0.1", port));
    settings(proxy.formatted(port, "other|127.*"));
    assertThat(new MavenSettings(home, Map.of()).remote().proxy()).isNull();
  }

  private String provide(String password) throws IOException {
    JarDownloads downloads = new JarDownloads(home, Map.of("SECRET", password));
    downloads.provide("Neo4j", list, new PrintWriter(notes, true));
    return Files.readString(downloads.classPathFile(list));
  }

  private void settings(String more) throws IOException {
    write(
        home.resolve(".m2/settings.xml"),
        """
        <settings xmlns="http://maven.apache.org/SETTINGS/1.0.0">%s
          <mirrors>
            <mirror><id>not</id><mirrorOf>*,!central</mirrorOf><url>%s</url></mirror>
            <mirror><id>ours</id><mirrorOf>*</mirrorOf><url>http://127.0.0.1:%d/maven</url></mirror>
          </mirrors>
          <servers>
            <server><id>ours</id><username>me</username><password>${env.SECRET}</password></server>
          </servers>
        </settings>
        """
            .formatted(more, home.resolve("empty").toUri(), mirror.getAddress().getPort()));
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}

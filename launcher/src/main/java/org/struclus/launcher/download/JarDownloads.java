package org.struclus.launcher.download;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.struclus.launcher.local.LauncherException;
import org.struclus.launcher.local.ProgressBar;
import org.struclus.launcher.local.Sha256;
import org.struclus.launcher.local.TemporaryFolder;
import org.struclus.work.Workers;

/**
 * Provides listed jars: from Maven's local repository if they are there, and else by download into
 * a cache. Only a jar with the checksum that the package's build saw is used.
 */
public final class JarDownloads {
  private static final int CONNECTIONS = 4;

  private final Path userHome;
  private final Map<String, String> environment;
  private final Path cache;

  public JarDownloads(Path userHome, Map<String, String> environment) {
    this.userHome = userHome;
    this.environment = environment;
    String chosen = environment.getOrDefault("XDG_CACHE_HOME", "");
    cache =
        (chosen.isEmpty() ? userHome.resolve(".cache") : Path.of(chosen))
            .toAbsolutePath()
            .resolve("struclus");
  }

  /** Returns the file in which {@link #provide} leaves a list's class path. */
  public Path classPathFile(Path list) throws IOException {
    return cache.resolve(Sha256.of(list) + ".classpath");
  }

  /** Makes sure that the class path is complete, and says first what that takes. */
  public void provide(String program, Path list, PrintWriter notes) throws IOException {
    Path known = classPathFile(list);
    if (Files.exists(known)
        && Stream.of(Files.readString(known).split(File.pathSeparator, -1))
            .map(Path::of)
            .allMatch(Files::isRegularFile)) {
      return;
    }
    MavenSettings settings = new MavenSettings(userHome, environment);
    List<String> classPath = new ArrayList<>();
    List<ListedJar> missing = new ArrayList<>();
    for (ListedJar jar : ListedJar.read(list)) {
      Path file = settings.localRepository().toAbsolutePath().resolve(jar.path());
      if (!jar.isAt(file)) {
        file = cache.resolve(jar.path());
        if (!jar.isAt(file)) {
          missing.add(jar);
        }
      }
      classPath.add(file.toString());
    }
    Files.createDirectories(cache);
    try (TemporaryFolder scratch = new TemporaryFolder(cache)) {
      if (missing.isEmpty()) {
        notes.println(program + " is on this computer already, so there is nothing to download.");
      } else {
        downloadAll(program, missing, settings.remote(), scratch.folder(), notes);
      }
      Path complete =
          Files.writeString(
              scratch.folder().resolve("classpath"), String.join(File.pathSeparator, classPath));
      Files.move(complete, known, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @SuppressWarnings("try") // progress is only shown
  private void downloadAll(
      String program,
      List<ListedJar> jars,
      RemoteRepository remote,
      Path scratch,
      PrintWriter notes) {
    long total = jars.stream().mapToLong(ListedJar::bytes).sum();
    notes.printf(
        "This command must first download %s, once: %d files of %d MB in all, from %s into %s.%n",
        program, jars.size(), (total >> 20) + 1, remote, cache);
    AtomicLong done = new AtomicLong();
    ExecutorService pool = Executors.newFixedThreadPool(CONNECTIONS);
    try (ProgressBar progress =
        ProgressBar.watch(
            notes, "Downloading", () -> new ProgressBar.State(done.doubleValue() / total, ""))) {
      new Workers(pool, CONNECTIONS, () -> {})
          .map(
              jars.size(),
              () -> jars,
              (all, i) ->
                  done.addAndGet(download(all.get(i), remote, scratch.resolve(i + ".jar"))));
    } finally {
      pool.shutdown();
    }
  }

  private long download(ListedJar jar, RemoteRepository remote, Path partial) {
    try (InputStream bytes = remote.open(jar.path())) {
      Files.write(partial, bytes.readNBytes(Math.toIntExact(jar.bytes() + 1)));
      if (!jar.isAt(partial)) {
        throw new IOException("its checksum is not the one that this package was built with");
      }
      Path place = cache.resolve(jar.path());
      Files.createDirectories(requireNonNull(place.getParent()));
      Files.move(partial, place, StandardCopyOption.ATOMIC_MOVE);
      return jar.bytes();
    } catch (IOException e) {
      throw new LauncherException(
          ("cannot download %s%s: %s. Try again, which keeps what has arrived. A mirror, a proxy and"
                  + " their logins, not encrypted, go into %s.")
              .formatted(
                  remote,
                  jar.path(),
                  e.getClass() == IOException.class ? e.getMessage() : e,
                  userHome.resolve(".m2/settings.xml")),
          e);
    }
  }
}

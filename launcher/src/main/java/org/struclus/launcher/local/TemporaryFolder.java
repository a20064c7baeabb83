package org.struclus.launcher.local;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder that is deleted when it is closed or the launcher is interrupted. */
public final class TemporaryFolder implements Closeable {
  private static final String PREFIX = ".struclus-";

  private final Path folder;
  private final Thread atExit = new Thread(this::abandon);
  private volatile @Nullable Process user;

  /** Also deletes what killed launchers have left in the parent. */
  public TemporaryFolder(Path parent) throws IOException {
    try (Stream<Path> siblings = Files.list(parent)) {
      for (Path leftover : siblings.filter(TemporaryFolder::isLeftover).toList()) {
        delete(leftover);
      }
    }
    folder = Files.createTempDirectory(parent, PREFIX + ProcessHandle.current().pid() + "-");
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  public Path folder() {
    return folder;
  }

  /** Waits for a process that works in the folder, and so must not outlive the launcher. */
  public int await(Process process) throws InterruptedException {
    user = process;
    return process.waitFor();
  }

  @Override
  public synchronized void close() throws IOException {
    Process process = user;
    if (process != null) {
      process.destroyForcibly().onExit().join();
    }
    delete(folder);
  }

  private void abandon() {
    try {
      close();
    } catch (IOException | UncheckedIOException e) {
      System.err.println("struclus: could not delete " + folder + ". The next run does that.");
    }
  }

  private static boolean isLeftover(Path path) {
    Matcher name =
        Pattern.compile(Pattern.quote(PREFIX) + "(\\d{1,18})-\\d+")
            .matcher(String.valueOf(path.getFileName()));
    return name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
  }

  private static void delete(Path tree) throws IOException {
    if (Files.exists(tree, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> paths = Files.walk(tree)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(path);
        }
      }
    }
  }
}

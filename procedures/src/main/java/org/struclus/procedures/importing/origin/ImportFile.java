package org.struclus.procedures.importing.origin;

import static org.neo4j.configuration.GraphDatabaseSettings.allow_file_urls;
import static org.neo4j.configuration.GraphDatabaseSettings.load_csv_file_url_root;
import static org.neo4j.configuration.GraphDatabaseSettings.neo4j_home;
import static org.struclus.procedures.importing.origin.ImportOrigin.refusal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.neo4j.configuration.Config;
import org.neo4j.graphdb.security.URLAccessChecker;
import org.neo4j.graphdb.security.URLAccessValidationError;
import org.struclus.files.EntryReader;
import org.struclus.files.FileAccess;
import org.struclus.files.ReadOptions;

/**
 * A regular file or a folder inside the import folder.
 *
 * <p>Neo4j's {@link URLAccessChecker} does not confine {@code file:} URLs, so that is done here.
 * Errors quote the user's URL and carry no cause, which keeps the server's paths out of them.
 */
public final class ImportFile implements ImportOrigin {
  private static final String EXAMPLE = "such as 'file:///molecules.smi'";
  private static final String OUTSIDE = "it leads outside the import folder";

  private final String url;
  private final Path root;
  private final Path named;
  private final URLAccessChecker checker;

  private ImportFile(String url, Path root, Path named, URLAccessChecker checker) {
    this.url = url;
    this.root = root;
    this.named = named;
    this.checker = checker;
  }

  public static ImportFile locate(String url, Config settings, URLAccessChecker checker) {
    String relative = relativePath(url);
    if (!settings.get(allow_file_urls)) {
      throw refusal(url, "the setting " + allow_file_urls.name() + " is false");
    }
    try {
      // Also if it comes back in, which would confirm a guess at the folder's path.
      if (Path.of(relative).normalize().startsWith("..")) {
        throw refusal(url, OUTSIDE);
      }
      Path root = folder(settings).toRealPath();
      ImportFile file = new ImportFile(url, root, root.resolve(relative).normalize(), checker);
      Path real = file.confined(file.named);
      if (!Files.isRegularFile(real) && (!Files.isDirectory(real) || real.equals(root))) {
        throw refusal(url, "it is not a file");
      }
      return file;
    } catch (IOException | InvalidPathException e) {
      throw refusal(url, "there is no such file in the import folder");
    }
  }

  @Override
  public String url() {
    return url;
  }

  @Override
  public String name() {
    return String.valueOf(named.getFileName());
  }

  @Override
  public EntryReader open(ReadOptions options, ReadProgress meter) throws IOException {
    return EntryReader.open(
        named,
        options,
        new FileAccess() {
          @Override
          public void check(Path path) throws IOException {
            confined(path);
          }

          @Override
          public InputStream open(Path file) throws IOException {
            return meter.watch(Files.newInputStream(confined(file), LinkOption.NOFOLLOW_LINKS));
          }

          @Override
          public void expect(long bytes) {
            meter.expect(bytes);
          }

          @Override
          public void checkCancelled() {
            meter.checkCancelled();
          }
        });
  }

  @Override
  public String explain(IOException failure) {
    return "the server cannot read it";
  }

  /** Returns the real path of a file that exists and may be read. */
  private Path confined(Path file) throws IOException {
    if (!file.startsWith(root)) {
      throw refusal(url, OUTSIDE);
    }
    // Checked first, so that a link does not reveal which files exist behind it.
    Path existing = file;
    while (!Files.exists(existing)) {
      existing = existing.resolve("..").normalize();
    }
    if (!existing.toRealPath().startsWith(root)) {
      throw refusal(url, OUTSIDE);
    }
    Path real = file.toRealPath();
    if (!real.startsWith(root)) {
      throw refusal(url, OUTSIDE);
    }
    try {
      checker.checkURL(real.toUri().toURL());
    } catch (URLAccessValidationError e) {
      throw refusal(url, "the server does not allow it to be read");
    }
    return real;
  }

  // Without the setting LOAD CSV reads the whole disk. This keeps to the usual folder instead.
  private static Path folder(Config settings) {
    Path folder = settings.get(load_csv_file_url_root);
    return folder != null ? folder : settings.get(neo4j_home).resolve("import");
  }

  private static String relativePath(String url) {
    URI uri;
    try {
      uri = new URI(url.replace(" ", "%20"));
    } catch (URISyntaxException e) {
      throw refusal(url, "it is not a URL " + EXAMPLE);
    }
    if (!"file".equalsIgnoreCase(uri.getScheme()) || uri.getPath() == null) {
      throw refusal(
          url, "only files in the import folder and http(s) URLs can be read, by a URL " + EXAMPLE);
    }
    if (uri.getRawAuthority() != null) {
      throw refusal(url, "a file URL may not name a host; write three slashes, " + EXAMPLE);
    }
    if (uri.getRawQuery() != null || uri.getRawFragment() != null) {
      throw refusal(url, "a file URL may not have a query or fragment; write ? as %3F, # as %23");
    }
    return uri.getPath().replaceFirst("^/+", "");
  }
}

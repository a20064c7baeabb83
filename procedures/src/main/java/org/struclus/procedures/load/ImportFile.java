package org.struclus.procedures.load;

import static org.neo4j.configuration.GraphDatabaseSettings.allow_file_urls;
import static org.neo4j.configuration.GraphDatabaseSettings.load_csv_file_url_root;
import static org.neo4j.configuration.GraphDatabaseSettings.neo4j_home;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.neo4j.configuration.Config;
import org.neo4j.graphdb.security.URLAccessChecker;
import org.neo4j.graphdb.security.URLAccessValidationError;

/**
 * A regular file inside the import folder.
 *
 * <p>Neo4j's {@link URLAccessChecker} does not confine {@code file:} URLs, so that is done here.
 * Errors quote the user's URL and carry no cause, which keeps the server's paths out of them.
 */
final class ImportFile {
  private static final String EXAMPLE = "such as 'file:///molecules.smi'";
  private static final String OUTSIDE = "it leads outside the import folder";
  // An ending starts with a letter, so that "chembl_36.1.smi.gz" keeps its version.
  private static final Pattern ENDINGS =
      Pattern.compile("(?i)(?<=.)(\\.[a-z][a-z0-9]{0,7})?(\\.gz)?$");

  private final String url;
  private final String name;
  private final Path path;

  private ImportFile(String url, String name, Path path) {
    this.url = url;
    this.name = name;
    this.path = path;
  }

  static ImportFile locate(@Nullable String url, Config settings, URLAccessChecker checker) {
    if (url == null) {
      throw new IllegalArgumentException("The URL is null. Give one " + EXAMPLE + ".");
    }
    String relative = relativePath(url);
    if (!settings.get(allow_file_urls)) {
      throw refusal(url, "the setting " + allow_file_urls.name() + " is false");
    }
    try {
      Path root = folder(settings).toRealPath();
      Path named = root.resolve(relative).normalize();
      if (!named.startsWith(root)) {
        throw refusal(url, OUTSIDE);
      }
      // Checked first, so that a link does not reveal which files exist behind it.
      Path existing = named;
      while (!Files.exists(existing)) {
        existing = existing.resolve("..").normalize();
      }
      if (!existing.toRealPath().startsWith(root)) {
        throw refusal(url, OUTSIDE);
      }
      Path real = named.toRealPath();
      if (!real.startsWith(root) || !Files.isRegularFile(real)) {
        throw refusal(url, "it is not a file");
      }
      checker.checkURL(real.toUri().toURL());
      return new ImportFile(url, String.valueOf(named.getFileName()), real);
    } catch (IOException | InvalidPathException e) {
      throw refusal(url, "there is no such file in the import folder");
    } catch (URLAccessValidationError e) {
      throw refusal(url, "the server does not allow it to be read");
    }
  }

  String url() {
    return url;
  }

  /** Returns the file's name without its endings. */
  String stem() {
    return ENDINGS.matcher(name).replaceFirst("");
  }

  InputStream open() throws IOException {
    return Files.newInputStream(path, LinkOption.NOFOLLOW_LINKS);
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
      throw refusal(url, "only files in the import folder can be read, by a URL " + EXAMPLE);
    }
    if (uri.getRawAuthority() != null) {
      throw refusal(url, "a file URL may not name a host; write three slashes, " + EXAMPLE);
    }
    if (uri.getRawQuery() != null || uri.getRawFragment() != null) {
      throw refusal(url, "a file URL may not have a query or fragment; write ? as %3F, # as %23");
    }
    return uri.getPath().replaceFirst("^/+", "");
  }

  private static IllegalArgumentException refusal(String url, String reason) {
    return new IllegalArgumentException("Cannot import '" + url + "': " + reason + ".");
  }
}

package org.struclus.procedures.load;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.neo4j.graphdb.security.URLAccessChecker;
import org.neo4j.graphdb.security.URLAccessValidationError;
import org.struclus.files.EntryReader;
import org.struclus.files.ReadOptions;

/**
 * A file behind an {@code http:} or {@code https:} URL, fetched by the rules of LOAD CSV: the
 * server checks each address, redirects included, and a redirect may not change the protocol.
 */
final class WebFile implements Origin {
  private static final int MAX_REDIRECTS = 10;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  private final URL start;
  private final URLAccessChecker checker;

  private WebFile(URL start, URLAccessChecker checker) {
    this.start = start;
    this.checker = checker;
  }

  static boolean accepts(String url) {
    return url.matches("(?is)https?:.*");
  }

  static WebFile locate(String url, URLAccessChecker checker) {
    try {
      URL parsed = new URI(url.replace(" ", "%20")).toURL();
      if (parsed.getHost().isEmpty()) {
        throw Origin.refusal(shown(url), "the URL names no host");
      }
      return new WebFile(parsed, checker);
    } catch (URISyntaxException | IOException e) {
      throw Origin.refusal(
          shown(url), "it is not a URL such as 'https://example.org/molecules.sdf'");
    }
  }

  @Override
  public String url() {
    return shown(start.toString());
  }

  @Override
  public String name() {
    String path = URI.create(start.toString()).getPath().replaceFirst("/+$", "");
    return path.isEmpty() ? start.getHost() : path.substring(path.lastIndexOf('/') + 1);
  }

  @Override
  public EntryReader open(ReadOptions options, Meter meter) throws IOException {
    URL url = start;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      Download download = new Download(allowed(url), url, meter::checkCancelled);
      try {
        int status = download.status();
        if (status == HttpURLConnection.HTTP_OK) {
          meter.expect(download.length());
          return EntryReader.open(decoded(meter.watch(download), download), options);
        } else if (!REDIRECTS.contains(status)) {
          throw new IOException("the web server answered with the status " + status);
        }
        url = next(url, download.header("Location"));
      } catch (IOException | RuntimeException e) {
        download.close();
        throw e;
      }
      download.close();
    }
    throw new IOException("it redirects more than " + MAX_REDIRECTS + " times");
  }

  @Override
  public String explain(IOException failure) {
    return failure instanceof SocketTimeoutException
        ? "the web server did not answer in time"
        : Objects.requireNonNullElse(failure.getMessage(), "the download failed");
  }

  // For http the checker returns the address that it checked, so that the name is resolved once.
  private URL allowed(URL url) throws IOException {
    try {
      return checker.checkURL(url);
    } catch (URLAccessValidationError e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static URL next(URL from, String location) throws IOException {
    if (location.isEmpty()) {
      throw new IOException("it redirects without saying where to");
    }
    URL to = new URL(from, location.replace(" ", "%20"));
    if (!to.getProtocol().equals(from.getProtocol()) || to.getHost().isEmpty()) {
      throw new IOException(
          "it redirects to '"
              + shown(to.toString())
              + "', and a redirect may not change the protocol");
    }
    return to;
  }

  private static InputStream decoded(InputStream body, Download download) throws IOException {
    return switch (download.header("Content-Encoding").toLowerCase(Locale.ROOT)) {
      case "gzip" -> new GZIPInputStream(body);
      case "deflate" -> new InflaterInputStream(body);
      default -> body;
    };
  }

  // Errors reach logs, and a password or a signed query must not.
  private static String shown(String url) {
    return url.replaceFirst("//[^/?#]*@", "//").replaceFirst("(?s)\\?.*", "?...");
  }
}

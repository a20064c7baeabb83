package org.struclus.procedures.importing.origin;

import java.io.IOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.MalformedURLException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.Set;
import javax.net.ssl.SSLException;
import org.neo4j.configuration.Config;
import org.neo4j.graphdb.security.URLAccessChecker;
import org.neo4j.graphdb.security.URLAccessValidationError;
import org.struclus.files.EntryReader;
import org.struclus.files.ReadOptions;
import org.struclus.procedures.importing.origin.Download.Failure;

/**
 * A file behind an {@code http:} or {@code https:} URL, fetched by the rules of LOAD CSV: the
 * server checks each address, redirects included, and a redirect may not change the protocol.
 */
public final class WebFile implements ImportOrigin {
  private static final int MAX_REDIRECTS = 10;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  private final URL start;
  private final Config settings;
  private final URLAccessChecker checker;

  private WebFile(URL start, Config settings, URLAccessChecker checker) {
    this.start = start;
    this.settings = settings;
    this.checker = checker;
  }

  public static boolean accepts(String url) {
    return url.matches("(?is)https?:.*");
  }

  public static WebFile locate(String url, Config settings, URLAccessChecker checker) {
    try {
      URL parsed = parse(url);
      if (parsed.getHost().isEmpty()) {
        throw ImportOrigin.refusal(url, "the URL names no host");
      }
      return new WebFile(parsed, settings, checker);
    } catch (URISyntaxException | IOException e) {
      throw ImportOrigin.refusal(
          url, "it is not a URL such as 'https://example.org/molecules.sdf'");
    }
  }

  @Override
  public String url() {
    return ImportOrigin.shown(start.toString());
  }

  @Override
  public String name() {
    String path = URI.create(start.toString()).getPath().replaceFirst("/+$", "");
    return path.isEmpty() ? start.getHost() : path.substring(path.lastIndexOf('/') + 1);
  }

  @Override
  public EntryReader open(ReadOptions options, ReadProgress meter) throws IOException {
    URL url = start;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      URL asked = url;
      Download download = new Download(settings, meter::checkCancelled);
      try {
        int status = download.request(asked, () -> allowed(asked));
        if (status == HttpURLConnection.HTTP_OK) {
          requireReadableEncoding(download.header("Content-Encoding"));
          meter.expect(download.length());
          return EntryReader.open(meter.watch(download), name(), options, meter::checkCancelled);
        } else if (!REDIRECTS.contains(status)) {
          throw new Failure("the web server answered with the status " + status);
        }
        url = next(url, download.header("Location"));
      } catch (IOException | RuntimeException e) {
        download.close();
        throw e;
      }
      download.close();
    }
    throw new Failure("it redirects more than " + MAX_REDIRECTS + " times");
  }

  // The messages of Java's own exceptions may quote a URL or the path of a trust store.
  @Override
  public String explain(IOException failure) {
    if (failure instanceof Failure) {
      return String.valueOf(failure.getMessage());
    } else if (failure instanceof SocketTimeoutException) {
      return "the web server did not answer in time";
    } else if (failure instanceof SSLException) {
      return "no secure connection could be kept; the server's Java may not trust the certificate";
    }
    return failure instanceof ConnectException
        ? "no connection could be made"
        : "the connection broke, or the answer was not valid HTTP";
  }

  // For http the checker returns the address that it checked, so that the name is resolved once.
  private URL allowed(URL url) throws Failure {
    try {
      return checker.checkURL(url);
    } catch (URLAccessValidationError e) {
      throw new Failure(
          String.valueOf(e.getMessage())
              .replace(url.toString(), ImportOrigin.shown(url.toString())));
    }
  }

  // Java would not send a user and password, so the checker and its log need not see them.
  private static URL parse(String url) throws URISyntaxException, MalformedURLException {
    return new URI(url.replace(" ", "%20").replaceFirst("^(\\w+://)[^/?#]*@", "$1")).toURL();
  }

  private static URL next(URL from, String location) throws Failure {
    if (location.isEmpty()) {
      throw new Failure("it redirects without saying where to");
    }
    try {
      URL to = parse(new URL(from, location).toString());
      if (!to.getProtocol().equals(from.getProtocol()) || to.getHost().isEmpty()) {
        throw new Failure(
            "it redirects to '%s', and a redirect may not change the protocol"
                .formatted(ImportOrigin.shown(to.toString())));
      }
      return to;
    } catch (URISyntaxException | MalformedURLException e) {
      throw new Failure("it redirects to something that is not a valid http(s) URL");
    }
  }

  private static void requireReadableEncoding(String encoding) throws Failure {
    if (encoding.matches("(?i).*\\b(deflate|br|zstd|compress)\\b.*")) {
      throw new Failure("the web server packed it, unasked, with something other than gzip");
    }
  }
}

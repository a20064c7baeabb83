package org.struclus.procedures.browser;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.Produces;

/**
 * Serves Browser's guide and style, if {@code server.unmanaged_extension_classes} names this
 * package.
 *
 * <p>Browser fetches both without credentials, so this package must never read the database or take
 * a file name from a request.
 */
@Path("/")
public final class BrowserFiles {
  @GET
  @Path("guide.html")
  @Produces("text/html; charset=UTF-8")
  public byte[] guide() throws IOException {
    return read("guide.html");
  }

  @GET
  @Path("style.grass")
  @Produces("text/plain; charset=UTF-8")
  public byte[] style() throws IOException {
    return read("style.grass");
  }

  private static byte[] read(String name) throws IOException {
    try (InputStream file = requireNonNull(BrowserFiles.class.getResourceAsStream(name), name)) {
      return file.readAllBytes();
    }
  }
}

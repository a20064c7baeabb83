package org.struclus.launcher.download;

import java.io.IOException;
import java.io.InputStream;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Maven repository, and the way to it.
 *
 * @param address ends in a slash
 * @param proxy null for Java's own choice
 */
record RemoteRepository(
    URI address,
    @Nullable PasswordAuthentication login,
    @Nullable Proxy proxy,
    @Nullable PasswordAuthentication proxyLogin) {
  private static final int TIMEOUT_MILLIS = 60_000;

  InputStream open(String path) throws IOException {
    if (proxyLogin != null) {
      // Java would otherwise withhold the login from the proxy of an https address.
      System.setProperty("jdk.http.auth.tunneling.disabledSchemes", "");
    }
    URI file = address.resolve(path);
    URLConnection connection =
        proxy == null ? file.toURL().openConnection() : file.toURL().openConnection(proxy);
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    if (connection instanceof HttpURLConnection http) {
      http.setAuthenticator(new Logins());
      if (http.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("the answer was HTTP " + http.getResponseCode());
      }
    }
    return connection.getInputStream();
  }

  /** Returns the address without any login in it. */
  @Override
  public String toString() {
    return address.toString().replaceFirst("//[^/]*@", "//");
  }

  private final class Logins extends Authenticator {
    private final Set<RequestorType> asked = new HashSet<>();

    @Override
    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
      // Java would repeat a refused password twenty times, which can lock the account.
      if (!asked.add(getRequestorType())) {
        return null;
      } else if (getRequestorType() == RequestorType.PROXY) {
        return proxyLogin;
      }
      // A redirect may lead to another host.
      return getRequestingHost().equalsIgnoreCase(address.getHost()) ? login : null;
    }
  }
}

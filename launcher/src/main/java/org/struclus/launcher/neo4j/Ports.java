package org.struclus.launcher.neo4j;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import org.struclus.launcher.local.LauncherException;

/** The two loopback ports of a server. */
public record Ports(int http, int bolt) {
  static final String HOST = "127.0.0.1";
  public static final Ports DEFAULT = new Ports(7474, 7687);

  public Ports {
    requireInRange(http, "--http-port");
    requireInRange(bolt, "--bolt-port");
    if (http == bolt) {
      throw new LauncherException("--http-port and --bolt-port are both " + http + ".");
    }
  }

  String browserAddress() {
    return httpAddress("/browser/");
  }

  public String guideAddress() {
    return httpAddress(Neo4jConf.GUIDE);
  }

  String httpAddress(String path) {
    return "http://" + HOST + ":" + http + path;
  }

  public String boltAddress() {
    return "bolt://" + HOST + ":" + bolt;
  }

  public void print(PrintWriter out) {
    out.println("  Browser   " + browserAddress());
    out.println("  Bolt      " + boltAddress());
  }

  void requireFree() {
    requireFree(http, "--http-port");
    requireFree(bolt, "--bolt-port");
  }

  @SuppressWarnings("AddressSelection") // a literal address, not a name
  private static void requireFree(int port, String option) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(HOST, port));
    } catch (IOException e) {
      throw new LauncherException(
          "cannot listen on port %d (%s). Stop what uses it, or choose another port with %s."
              .formatted(port, e.getMessage(), option),
          e);
    }
  }

  private static void requireInRange(int port, String option) {
    if (port < 1 || port > 65_535) {
      throw new LauncherException(option + " must be from 1 to 65535, but is " + port + ".");
    }
  }
}

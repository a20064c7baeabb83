package org.struclus.launcher.neo4j;

import java.io.PrintWriter;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.exceptions.AuthenticationException;
import org.struclus.launcher.local.LauncherException;

/** Where a running server is, and how to log in. */
public record ServerAccess(Ports ports, Password password) {

  /** A driver that has logged in. The caller closes it. */
  public Driver connect() {
    Driver driver =
        GraphDatabase.driver(
            ports.boltAddress(),
            AuthTokens.basic(Password.USER, password.text()),
            Config.builder().withLogging(Logging.none()).withTelemetryDisabled(true).build());
    try {
      driver.verifyConnectivity();
      return driver;
    } catch (RuntimeException e) {
      driver.close();
      if (e instanceof AuthenticationException) {
        throw new LauncherException(
            ("Neo4j is running, but refused the password. It keeps the one from its first start,"
                    + " or from the last change in Cypher. Put that in %s, or unset %<s to use the"
                    + " saved one.")
                .formatted(Password.VARIABLE),
            e);
      }
      throw e;
    }
  }

  public void print(PrintWriter out) {
    ports.print(out);
    out.println("  User      " + Password.USER);
    out.println("  Password  " + password.display());
  }
}

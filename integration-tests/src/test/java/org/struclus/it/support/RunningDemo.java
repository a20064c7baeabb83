package org.struclus.it.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.io.fs.FileUtils;

/** A real server after {@code ./struclus demo}, and what that printed. Tests only read from it. */
public record RunningDemo(RealServer server, String printed, Driver driver) {

  /** Runs the demo for the first test that asks for it, and stops it after the last of all. */
  public static final class Shared extends TypeBasedParameterResolver<RunningDemo> {
    @Override
    public RunningDemo resolveParameter(ParameterContext parameter, ExtensionContext context) {
      ExtensionContext.Store store = context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
      return store.getOrComputeIfAbsent(RunningDemo.class, key -> start(store), RunningDemo.class);
    }

    private static RunningDemo start(ExtensionContext.Store store) {
      try {
        Path directory = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "demo");
        RealServer server = new RealServer(directory, "");
        // The store closes in reverse order, and also when the demo fails with the server up.
        store.put(RealServer.class, (AutoCloseable) () -> stopAndDelete(server));
        String printed = server.run("demo").succeeded().out();
        Driver driver = server.driver(server.password());
        store.put(Driver.class, driver);
        return new RunningDemo(server, printed, driver);
      } catch (IOException | InterruptedException e) {
        throw new ParameterResolutionException("cannot run the demo", e);
      }
    }

    private static void stopAndDelete(RealServer server) throws IOException, InterruptedException {
      server.run("stop").succeeded();
      FileUtils.deleteDirectory(server.home().getParent());
    }
  }

  public List<Record> rows(String query) {
    try (Session session = driver.session()) {
      return session.run(query).list();
    }
  }
}

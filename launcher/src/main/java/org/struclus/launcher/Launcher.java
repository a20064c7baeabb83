package org.struclus.launcher;

import static picocli.CommandLine.ScopeType.INHERIT;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.Neo4jException;
import org.struclus.launcher.clustering.ClusterCommand;
import org.struclus.launcher.commands.Demo;
import org.struclus.launcher.commands.ExportCommand;
import org.struclus.launcher.commands.ReportCommand;
import org.struclus.launcher.commands.Shell;
import org.struclus.launcher.importing.BulkImport;
import org.struclus.launcher.importing.ImportOptions;
import org.struclus.launcher.importing.ImportReport;
import org.struclus.launcher.importing.OnlineImport;
import org.struclus.launcher.local.LauncherException;
import org.struclus.launcher.neo4j.Checkout;
import org.struclus.launcher.neo4j.Neo4jServer;
import org.struclus.launcher.neo4j.Password;
import org.struclus.launcher.neo4j.PidFile;
import org.struclus.launcher.neo4j.Ports;
import org.struclus.launcher.neo4j.ServerAccess;
import org.struclus.launcher.neo4j.ServerHome;
import org.struclus.records.ImportSummary;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The commands of {@code ./struclus}. Results go to standard output, notes to standard error. */
@Command(
    name = "struclus",
    description = "Clusters molecules, from a file or in a local Neo4j with the StruClus plugin.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "  spark        Cluster on Apache Spark. See 'struclus spark --help'.",
      "%nThe password is taken from STRUCLUS_PASSWORD, or else generated and saved."
    })
public final class Launcher {
  /** The exit code of {@code status} without a server, as for a system service. */
  private static final int NOT_RUNNING = 3;

  @Spec CommandSpec spec;

  @Option(
      names = "--home",
      paramLabel = "DIR",
      scope = INHERIT,
      description =
          "The server's folder. Default: .struclus in the project, or for the package in your home folder.")
  @Nullable Path homeDirectory;

  @Option(
      names = "--http-port",
      paramLabel = "PORT",
      scope = INHERIT,
      description = "Browser's port. Default: 7474.")
  @Nullable Integer httpPort;

  @Option(
      names = "--bolt-port",
      paramLabel = "PORT",
      scope = INHERIT,
      description = "The drivers' port. Default: 7687.")
  @Nullable Integer boltPort;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = INHERIT,
      description = "Show this help.")
  boolean help;

  private final Checkout checkout;
  private final @Nullable String givenPassword;

  Launcher(Checkout checkout, @Nullable String givenPassword) {
    this.checkout = checkout;
    this.givenPassword = givenPassword;
  }

  public static void main(String[] arguments) {
    Launcher launcher =
        new Launcher(Checkout.fromSystemProperties(), System.getenv(Password.VARIABLE));
    System.exit(launcher.commandLine().execute(arguments));
  }

  CommandLine commandLine() {
    return new CommandLine(this)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (e, command, parsed) -> {
              if (e instanceof LauncherException || e instanceof Neo4jException) {
                command.getErr().println("struclus: " + e.getMessage());
              } else if (e instanceof IOException) {
                command.getErr().println("struclus: cannot read or write a file: " + e);
              } else {
                throw e;
              }
              return e instanceof LauncherException known
                  ? known.exitCode()
                  : CommandLine.ExitCode.SOFTWARE;
            });
  }

  @Command(
      sortOptions = false,
      customSynopsis = {"struclus cluster [OPTIONS] [FILE --output=DIR | --dataset=DATASET]"},
      description = "Cluster a file into a page and two tables, or a dataset in the server.")
  void cluster(@Mixin ClusterCommand cluster) throws IOException, InterruptedException {
    if (cluster.checkNeedsServer(spec.commandLine().getParseResult().subcommand())) {
      withServer(driver -> cluster.runInServer(driver, out(), err()));
      err().println("For its page, run: " + checkout.commandLine("report", home()));
    } else {
      cluster.runOnFile(out(), err());
    }
  }

  @Command(description = "Start the server, then import, cluster and show a sample of drugs.")
  void demo() throws IOException, InterruptedException {
    ServerAccess access = server().start(httpPort, boltPort, givenPassword);
    try (Driver driver = access.connect()) {
      new Demo(driver, home(), out()).run();
    }
    out().printf("%nOpen Neo4j Browser and log in:%n%n");
    access.print(out());
    out().printf("%nA guide opens, whose queries draw the clusters and their substructures.%n");
    out().printf("To open it again, enter :guide %s%n%n", access.ports().guideAddress());
    out().println(howToStop());
  }

  @Command(description = "Start the server and leave it running.")
  void start() throws IOException, InterruptedException {
    ServerAccess access = server().start(httpPort, boltPort, givenPassword);
    try (Driver driver = access.connect();
        Session session = driver.session()) {
      String version = session.run("RETURN struclus.version()").single().get(0).asString();
      out().printf("Neo4j is running with StruClus %s.%n%n", version);
    }
    access.print(out());
    out().println();
    out().println(howToStop());
  }

  @Command(
      name = "import",
      sortOptions = false,
      description = "Import a file or a TUDataset folder. Starts the server if need be.")
  void importFile(@Mixin ImportOptions options) throws IOException, InterruptedException {
    options.check();
    withServer(driver -> new OnlineImport(driver, home(), err()).run(options, out()));
  }

  @Command(
      sortOptions = false,
      description = "Write a clustering as one HTML page. Starts the server if need be.")
  void report(@Mixin ReportCommand report) throws IOException, InterruptedException {
    report.check();
    withServer(driver -> report.run(driver, out(), err()));
  }

  @Command(
      sortOptions = false,
      description = "Write a clustering's members as CSV or SDF. Starts the server if need be.")
  void export(@Mixin ExportCommand export) throws IOException, InterruptedException {
    export.check();
    withServer(driver -> export.run(driver, err()));
  }

  private interface Client {
    void run(Driver driver) throws IOException;
  }

  private void withServer(Client client) throws IOException, InterruptedException {
    boolean wasRunning = server().running().isPresent();
    ServerAccess access = server().start(httpPort, boltPort, givenPassword);
    try (Driver driver = access.connect()) {
      client.run(driver);
    } finally {
      if (!wasRunning) {
        err().println(howToStop());
      }
    }
  }

  @Command(
      name = "bulk-import",
      sortOptions = false,
      description = "Build a new store from a large file, through neo4j-admin.")
  void bulkImport(
      @Mixin ImportOptions options,
      @Option(names = "--overwrite", description = "Replace the home's store. Its data is lost.")
          boolean overwrite)
      throws IOException, InterruptedException {
    options.check();
    long start = System.nanoTime();
    ImportSummary report = new BulkImport(checkout, home(), err()).run(options, overwrite);
    ImportReport.print(out(), report, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
    err().println("The store is ready. Start Neo4j with: " + checkout.commandLine("start", home()));
  }

  @Command(description = "Stop the server. Its data stays.")
  void stop() throws IOException, InterruptedException {
    out().println(server().stop() ? "Neo4j has stopped." : notRunning());
  }

  @Command(description = "Say whether the server runs, and where. Exits with 3 if it does not.")
  int status() throws IOException {
    Optional<PidFile> running = server().running();
    if (running.isEmpty()) {
      out().println(notRunning());
      return NOT_RUNNING;
    }
    Ports ports = running.get().ports();
    out()
        .printf(
            "Neo4j is running in %s as process %d%s.%n%n",
            home().directory(),
            running.get().pid(),
            Neo4jServer.answers(ports) ? "" : ", but does not answer yet");
    ports.print(out());
    return CommandLine.ExitCode.OK;
  }

  @Command(description = "Open Cypher Shell, or run a query or standard input in it.")
  int shell(
      @Parameters(
              paramLabel = "QUERY",
              arity = "0..*",
              description = "A query. After --, also options of Cypher Shell.")
          @Nullable List<String> arguments)
      throws IOException, InterruptedException {
    ServerHome home = home();
    Optional<PidFile> running = server().running();
    if (running.isEmpty()) {
      throw new LauncherException(
          notRunning() + " Start it with: " + checkout.commandLine("start", home));
    }
    ServerAccess access = new ServerAccess(running.get().ports(), Password.of(home, givenPassword));
    return Shell.run(checkout, home, access, arguments == null ? List.of() : arguments, err());
  }

  private String howToStop() {
    return "The server keeps running. Stop it with: " + checkout.commandLine("stop", home());
  }

  private String notRunning() {
    return "Neo4j is not running in " + home().directory() + ".";
  }

  private ServerHome home() {
    return new ServerHome(homeDirectory == null ? checkout.defaultHome() : homeDirectory);
  }

  private Neo4jServer server() {
    return new Neo4jServer(checkout, home(), err());
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }
}

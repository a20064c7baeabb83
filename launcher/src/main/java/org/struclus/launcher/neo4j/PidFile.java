package org.struclus.launcher.neo4j;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import org.struclus.launcher.local.LauncherException;
import org.struclus.launcher.local.PrivateFiles;

/**
 * What is noted about a started server. The system gives a process id out again, so the id alone
 * never identifies the server.
 */
public record PidFile(long pid, Instant started, Ports ports) {

  /** Empty if the file is missing or damaged. */
  static Optional<PidFile> read(ServerHome home) throws IOException {
    try {
      String[] fields = Files.readString(home.pidFile()).strip().split(" ", -1);
      if (fields.length != 4) {
        return Optional.empty();
      }
      Ports ports = new Ports(Integer.parseInt(fields[2]), Integer.parseInt(fields[3]));
      return Optional.of(new PidFile(Long.parseLong(fields[0]), Instant.parse(fields[1]), ports));
    } catch (NoSuchFileException
        | CharacterCodingException
        | NumberFormatException
        | DateTimeParseException
        | LauncherException e) {
      return Optional.empty();
    }
  }

  public void write(ServerHome home) throws IOException {
    PrivateFiles.write(
        home.pidFile(), pid + " " + started + " " + ports.http() + " " + ports.bolt() + "\n");
  }

  /** The process, if it is the one that was started and still runs. */
  Optional<ProcessHandle> process(ServerHome home) {
    return ProcessHandle.of(pid).filter(process -> isServer(process.info(), home));
  }

  private boolean isServer(ProcessHandle.Info info, ServerHome home) {
    // An ended process that its parent has not collected counts as alive, but has no command.
    if (info.command().isEmpty()) {
      return false;
    }
    // Linux derives start times from the clock, so they move when it is set. The server is then
    // still known by its argument file, which no other process is started with.
    return info.startInstant().equals(Optional.of(started))
        || List.of(info.arguments().orElse(new String[0]))
            .equals(List.of("@" + home.serverArguments()));
  }
}

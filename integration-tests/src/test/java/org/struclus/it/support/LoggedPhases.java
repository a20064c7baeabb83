package org.struclus.it.support;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.AbstractAppender;
import org.apache.logging.log4j.core.config.Property;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.logging.Log;
import org.neo4j.logging.internal.LogService;
import org.struclus.it.Harness;

/**
 * Follows the phases of calls in the server's log. A call logs on its own thread as a phase starts,
 * so a listener can act at that very point.
 */
public final class LoggedPhases extends AbstractAppender implements AutoCloseable {
  private static final Pattern LINE =
      Pattern.compile("struclus\\.\\S+(?: '.*')? in (\\S+-transaction-\\d+): (.*)");

  /** Is told the id of the calling transaction, and what it has logged. */
  public interface Listener {
    void started(String transactionId, String phase);
  }

  public final List<String> lines = new CopyOnWriteArrayList<>();
  public final List<String> seen = new CopyOnWriteArrayList<>();
  private final Logger logger;
  private final Listener listener;
  private volatile Throwable failure;

  public LoggedPhases(Listener listener) {
    this(Harness.database(), listener);
  }

  public LoggedPhases(GraphDatabaseService database, Listener listener) {
    super("phases", null, null, true, Property.EMPTY_ARRAY);
    this.listener = listener;
    Log log =
        ((GraphDatabaseAPI) database)
            .getDependencyResolver()
            .resolveDependency(LogService.class)
            .getUserLog(LoggedPhases.class);
    logger = unwrapped(log).getContext().getRootLogger();
    start();
    logger.addAppender(this);
  }

  /** Runs an action, on another thread, whenever a call starts the phase. The call waits for it. */
  public static LoggedPhases at(String phase, Consumer<String> actionOnTransactionId) {
    return new LoggedPhases(
        (id, started) -> {
          if (started.equals(phase)) {
            CompletableFuture.runAsync(
                    () -> actionOnTransactionId.accept(id), task -> new Thread(task).start())
                .join();
          }
        });
  }

  // Each of Neo4j's wrappers has the user's log, or the next wrapper, as its first field of the
  // kind.
  private static Logger unwrapped(Object log) {
    try {
      for (Field field : FieldUtils.getAllFields(log.getClass())) {
        Object inner =
            Modifier.isStatic(field.getModifiers()) ? null : FieldUtils.readField(field, log, true);
        if (inner instanceof Logger logger) {
          return logger;
        } else if (inner instanceof Log) {
          return unwrapped(inner);
        }
      }
      throw new AssertionError("No Log4j logger in " + log);
    } catch (IllegalAccessException e) {
      throw new LinkageError("Neo4j's log cannot be unwrapped", e);
    }
  }

  @Override
  public void append(LogEvent event) {
    String line = event.getMessage().getFormattedMessage();
    lines.add(line);
    Matcher matcher = LINE.matcher(line);
    if (matcher.matches()) {
      seen.add(matcher.group(2));
      try {
        listener.started(matcher.group(1), matcher.group(2));
      } catch (RuntimeException | AssertionError e) {
        failure = e;
      }
    }
  }

  @Override
  public void close() {
    logger.removeAppender(this);
    if (failure != null) {
      throw new AssertionError("A listener failed", failure);
    }
  }
}

package org.struclus.procedures.importing.origin;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URL;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.neo4j.configuration.Config;
import org.neo4j.io.ByteUnit;

/**
 * One HTTP request and its body, which can be cancelled while the other side is silent. Nothing of
 * it goes to disk.
 *
 * <p>A blocked socket or name look-up ignores interrupts, so a thread of its own does the waiting.
 * That keeps a slow server from holding a thread of the pool, too. Java does not let go of a socket
 * on which a body is being read, so after a cancellation there the thread ends with the next byte
 * or by the timeout.
 */
final class Download extends InputStream {
  private static final int CONNECT_MILLIS = 10_000;
  private static final int POLL_MILLIS = 50;

  /** A failure in our own words, which hold no path and no credentials. */
  static final class Failure extends IOException {
    private static final long serialVersionUID = 1;

    Failure(String reason) {
      super(reason);
    }
  }

  private final Duration timeout;
  private final long maxSize;
  private final Runnable cancellation;
  private final ExecutorService thread = Executors.newSingleThreadExecutor(Download::daemon);
  private @Nullable HttpURLConnection connection;
  private boolean answered;
  private long received;

  Download(Config settings, Runnable cancellation) {
    this.timeout = settings.get(DownloadSettings.TIMEOUT);
    this.maxSize = settings.get(DownloadSettings.MAX_SIZE);
    this.cancellation = cancellation;
  }

  /**
   * Sends the request and returns the answer's status. Call it before the other methods.
   *
   * @param address looks up where to connect to
   */
  int request(URL url, Callable<URL> address) throws IOException {
    HttpURLConnection opened = (HttpURLConnection) await(address).openConnection();
    connection = opened;
    opened.setInstanceFollowRedirects(false);
    opened.setConnectTimeout(CONNECT_MILLIS);
    opened.setReadTimeout((int) timeout.toMillis());
    opened.setRequestProperty("User-Agent", "StruClus");
    opened.setRequestProperty("Accept", "*/*");
    // Gzip is told from the content and unpacked by the reader, within its limits.
    opened.setRequestProperty("Accept-Encoding", "identity");
    opened.setRequestProperty("Connection", "close");
    opened.setRequestProperty(
        "Host", url.getHost() + (url.getPort() < 0 ? "" : ":" + url.getPort()));
    int status = await(opened::getResponseCode);
    answered = true;
    return status;
  }

  /** Returns a header of the answer, or "". */
  String header(String name) {
    return Objects.requireNonNullElse(connection().getHeaderField(name), "");
  }

  /** Returns the body's length, or -1 if it was not announced. */
  long length() {
    return connection().getContentLengthLong();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    // Every byte within the limit is passed on, however the network has cut them up.
    int wanted = (int) Math.min(length, Math.max(1, maxSize - received));
    int count = await(() -> receive(buffer, offset, wanted));
    received += Math.max(0, count);
    if (Math.max(received, length()) > maxSize) {
      throw new Failure(
          "it is larger than the %s that %s allows; raise that, or put the file in the import folder"
              .formatted(ByteUnit.bytesToString(maxSize), DownloadSettings.MAX_SIZE.name()));
    }
    return count;
  }

  @Override
  public void close() {
    if (!thread.isShutdown() && connection != null) {
      if (!answered) {
        // Headers that trickle in would never let the waiting thread time out.
        daemon(connection::disconnect).start();
      }
      thread.execute(connection::disconnect);
    }
    thread.shutdown();
  }

  private int receive(byte[] buffer, int offset, int length) throws IOException {
    InputStream body = connection().getInputStream();
    long announced = length();
    int count;
    try {
      count = body.read(buffer, offset, length);
    } catch (IOException e) {
      throw e instanceof SocketTimeoutException ? e : brokeOff(announced);
    }
    // Java 17 takes a dropped connection for the end, and half a SMILES is often a valid one.
    if (count < 0 && received < announced) {
      throw brokeOff(announced);
    }
    return count;
  }

  private Failure brokeOff(long announced) {
    String of = announced < 0 ? "" : " of " + announced;
    return new Failure("the download broke off after " + received + of + " bytes");
  }

  private HttpURLConnection connection() {
    return Objects.requireNonNull(connection);
  }

  private <T> T await(Callable<T> step) throws IOException {
    Future<T> result = thread.submit(step);
    for (long start = System.nanoTime(); System.nanoTime() - start < timeout.toNanos(); ) {
      cancellation.run();
      try {
        return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillWaiting) {
        // Look at the clock and the caller again.
      } catch (ExecutionException e) {
        throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the calling thread was interrupted");
      }
    }
    throw new SocketTimeoutException();
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "StruClus download");
    thread.setDaemon(true);
    // The two threads that disconnect can trip over each other, once nobody wants the answer.
    thread.setUncaughtExceptionHandler((ended, failure) -> {});
    return thread;
  }
}

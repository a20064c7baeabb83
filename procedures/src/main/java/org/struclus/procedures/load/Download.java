package org.struclus.procedures.load;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URL;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * One HTTP request and its body, which can be cancelled while the other side is silent.
 *
 * <p>A blocked socket ignores interrupts, so a thread of its own does the waiting. That keeps a
 * slow server from holding a thread of the pool, too. After a cancellation it ends by the read
 * timeout.
 */
final class Download extends InputStream {
  private static final int CONNECT_MILLIS = 10_000;
  private static final int SILENCE_MILLIS = 120_000;
  private static final int POLL_MILLIS = 50;

  private final HttpURLConnection connection;
  private final Runnable cancellation;
  private final ExecutorService thread = Executors.newSingleThreadExecutor(Download::daemon);
  private long received;

  /**
   * Prepares the request.
   *
   * @param address where to connect to
   * @param named the same URL with its host's name
   */
  Download(URL address, URL named, Runnable cancellation) throws IOException {
    this.cancellation = cancellation;
    connection = (HttpURLConnection) address.openConnection();
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(CONNECT_MILLIS);
    connection.setReadTimeout(SILENCE_MILLIS);
    connection.setRequestProperty("User-Agent", "StruClus");
    connection.setRequestProperty("Accept", "*/*");
    connection.setRequestProperty(
        "Host", named.getHost() + (named.getPort() < 0 ? "" : ":" + named.getPort()));
  }

  /** Sends the request and waits for the headers. Call it before the other methods. */
  int status() throws IOException {
    return await(connection::getResponseCode);
  }

  /** Returns a header of the answer, or "". */
  String header(String name) {
    return Objects.requireNonNullElse(connection.getHeaderField(name), "");
  }

  /** Returns the body's length, or -1 if it was not announced. */
  long length() {
    return connection.getContentLengthLong();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = await(() -> connection.getInputStream().read(buffer, offset, length));
    received += Math.max(0, count);
    // Java takes a dropped connection for the end, and half a SMILES is often a valid one.
    if (count < 0 && received < length()) {
      throw new IOException(
          "the download broke off after " + received + " of " + length() + " bytes");
    }
    return count;
  }

  // GZIPInputStream looks for a further member only if there seems to be more.
  @Override
  public int available() {
    return length() < 0 || received < length() ? 1 : 0;
  }

  @Override
  public void close() {
    if (!thread.isShutdown()) {
      thread.execute(connection::disconnect);
      thread.shutdown();
    }
  }

  private int await(Callable<Integer> step) throws IOException {
    Future<Integer> result = thread.submit(step);
    while (true) {
      try {
        return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillWaiting) {
        cancellation.run();
      } catch (ExecutionException e) {
        throw e.getCause() instanceof IOException cause
            ? cause
            : new IOException("the download failed", e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the calling thread was interrupted");
      }
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "StruClus download");
    thread.setDaemon(true);
    return thread;
  }
}

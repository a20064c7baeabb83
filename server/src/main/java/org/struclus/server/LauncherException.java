package org.struclus.server;

/** A failure that the user can remedy. Its message is printed without a stack trace. */
final class LauncherException extends RuntimeException {
  LauncherException(String message) {
    super(message);
  }

  LauncherException(String message, Throwable cause) {
    super(message, cause);
  }
}

package org.struclus.files;

import java.io.IOException;

/** Says why a file cannot be read any further. The message is fit to show and holds no path. */
public final class UnreadableFileException extends IOException {
  private static final long serialVersionUID = 1;

  public UnreadableFileException(String reason) {
    super(reason);
  }
}

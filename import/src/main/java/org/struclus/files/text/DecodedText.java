package org.struclus.files.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.struclus.files.UnreadableFileException;

/**
 * A file's characters: decoded as UTF-16 if it starts so. Otherwise it is UTF-8, and a byte that is
 * not valid there is taken for Windows-1252.
 */
final class DecodedText {
  private static final int BUFFER = 1 << 16;
  private static final int SAMPLE = 4;
  private static final int FOREIGN_RUN = 4;
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private final Reader reader;
  private final boolean bytewise;

  DecodedText(InputStream file) throws IOException {
    InputStream bytes = new BufferedInputStream(file, BUFFER);
    byte[] start = peek(bytes);
    String magic = new String(start, StandardCharsets.ISO_8859_1);
    Charset charset = StandardCharsets.ISO_8859_1;
    if ((start[0] == (byte) 0xff && start[1] == (byte) 0xfe) || (start[1] == 0 && start[3] == 0)) {
      charset = UTF_16LE;
    } else if ((start[0] == (byte) 0xfe && start[1] == (byte) 0xff)
        || (start[0] == 0 && start[2] == 0)) {
      charset = UTF_16BE;
    }
    if (magic.equals("\u00ff\u00fe\0\0") || magic.equals("\0\0\u00fe\u00ff")) {
      charset = Charset.forName("UTF-32");
    }
    this.bytewise = charset.equals(StandardCharsets.ISO_8859_1);
    this.reader = new InputStreamReader(bytes, charset);
  }

  /** Returns the units that lines are cut from. Pass each line through {@link #decode}. */
  Reader reader() {
    return reader;
  }

  String decode(String line, long number) throws UnreadableFileException {
    if (line.chars().allMatch(unit -> unit < 0x80)) {
      return line;
    }
    String text = bytewise ? fromBytes(line.getBytes(StandardCharsets.ISO_8859_1), number) : line;
    // Joined files have a byte-order mark on later lines too; web pages leave no-break spaces.
    return text.replace("\uFEFF", "").replace('\u00A0', ' ');
  }

  private static String fromBytes(byte[] bytes, long number) throws UnreadableFileException {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      if (startsForeignWord(bytes, in.position())) {
        throw new UnreadableFileException(
            "line " + number + " is neither UTF-8 nor Western text; save the file as UTF-8");
      }
      out.put(new String(new byte[] {in.get()}, WINDOWS));
    }
    return out.flip().toString();
  }

  // Western text has its accents one or two at a time; other code pages fill whole words.
  private static boolean startsForeignWord(byte[] bytes, int start) {
    int end = start;
    while (end < bytes.length && end - start < FOREIGN_RUN && bytes[end] < 0) {
      end++;
    }
    return end - start == FOREIGN_RUN;
  }

  // Padded with spaces, so that a short file does not look like UTF-16.
  private static byte[] peek(InputStream bytes) throws IOException {
    byte[] start = new byte[SAMPLE];
    Arrays.fill(start, (byte) ' ');
    bytes.mark(SAMPLE);
    bytes.readNBytes(start, 0, SAMPLE);
    bytes.reset();
    return start;
  }
}

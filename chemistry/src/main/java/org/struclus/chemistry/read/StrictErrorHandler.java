package org.struclus.chemistry.read;

import org.openscience.cdk.io.IChemObjectReaderErrorHandler;
import org.struclus.chemistry.Molblock;
import org.struclus.chemistry.StructureException;

/** Refuses a molblock that CDK has a complaint about. CDK itself would log it and read on. */
public final class StrictErrorHandler implements IChemObjectReaderErrorHandler {
  private static final int QUOTED_LENGTH = 200;

  public static StructureException refusal(String message) {
    String reason = message.lines().findFirst().orElse("");
    return Molblock.invalid(reason.substring(0, Math.min(reason.length(), QUOTED_LENGTH)));
  }

  @Override
  public void handleError(String message) {
    // D and T are read as isotopes, and any other label as a dummy.
    if (!message.startsWith("invalid symbol")) {
      throw refusal(message);
    }
  }

  @Override
  public void handleError(String message, Exception cause) {
    handleError(message);
  }

  @Override
  public void handleError(String message, int row, int start, int end) {
    handleError(message);
  }

  @Override
  public void handleError(String message, int row, int start, int end, Exception cause) {
    handleError(message);
  }

  @Override
  public void handleFatalError(String message) {
    throw refusal(message);
  }

  @Override
  public void handleFatalError(String message, Exception cause) {
    throw refusal(message);
  }

  @Override
  public void handleFatalError(String message, int row, int start, int end) {
    throw refusal(message);
  }

  @Override
  public void handleFatalError(String message, int row, int start, int end, Exception cause) {
    throw refusal(message);
  }
}

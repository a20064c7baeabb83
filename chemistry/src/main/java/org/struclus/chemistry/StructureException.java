package org.struclus.chemistry;

/** Says why a structure cannot be used. The message is one line, fit to show to the user. */
public final class StructureException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public StructureException(String reason) {
    super(reason);
  }
}

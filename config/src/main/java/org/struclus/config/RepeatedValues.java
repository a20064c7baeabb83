package org.struclus.config;

/** Where the import leaves a molecule's several values, and where their readers look for them. */
public final class RepeatedValues {
  /** After a property's name, it names the list of all its values. */
  public static final String SUFFIX = "_values";

  private RepeatedValues() {}
}

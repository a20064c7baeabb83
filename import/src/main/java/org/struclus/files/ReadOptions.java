package org.struclus.files;

import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. Whatever is null is found from its content.
 *
 * @param smilesColumn a name from the header, in any letter case, or a position counted from 1
 * @param idColumn likewise
 * @param maxFields the most names that the fields of all records together may have
 * @param numberPrefix a molecule without an id is known by this and its number in the file
 * @param keepCells whether records have their {@link Entry.Notes#cells}
 */
public record ReadOptions(
    @Nullable Format format,
    @Nullable String smilesColumn,
    @Nullable String idColumn,
    int maxFields,
    String numberPrefix,
    boolean keepCells) {
  /** Room for a fingerprint of 2,048 bits or a full set of descriptors, with a column for each. */
  public static final int DEFAULT_MAX_FIELDS = 2_500;

  /** The highest value of {@code maxFields}, which bounds the memory for the names. */
  public static final int MOST_FIELDS = 20_000;

  public static final ReadOptions DETECT = new ReadOptions(null, null, null);

  public ReadOptions(
      @Nullable Format format, @Nullable String smilesColumn, @Nullable String idColumn) {
    this(format, smilesColumn, idColumn, DEFAULT_MAX_FIELDS);
  }

  public ReadOptions(
      @Nullable Format format,
      @Nullable String smilesColumn,
      @Nullable String idColumn,
      int maxFields) {
    this(format, smilesColumn, idColumn, maxFields, "", false);
  }

  public ReadOptions withFormat(Format other) {
    return new ReadOptions(other, smilesColumn, idColumn, maxFields, numberPrefix, keepCells);
  }

  public ReadOptions withNumberPrefix(String other) {
    return new ReadOptions(format, smilesColumn, idColumn, maxFields, other, keepCells);
  }

  public ReadOptions keepingCells() {
    return new ReadOptions(format, smilesColumn, idColumn, maxFields, numberPrefix, true);
  }
}

package org.struclus.files;

import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. Whatever is null is found from its content.
 *
 * @param smilesColumn a name from the header, in any letter case, or a position counted from 1
 * @param idColumn likewise
 */
public record ReadOptions(
    @Nullable Format format, @Nullable String smilesColumn, @Nullable String idColumn) {
  public static final ReadOptions DETECT = new ReadOptions(null, null, null);
}

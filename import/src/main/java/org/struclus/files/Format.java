package org.struclus.files;

import org.struclus.files.graphs.TuDataset;

/** The kinds of file that can be read. Each may be packed. */
public enum Format {
  /** A molecule on each line, in columns separated by tabs or spaces. */
  SMILES,
  /** A table separated by commas, semicolons or bars. */
  CSV,
  /** A table separated by tabs. */
  TSV,
  /** Molblocks, V2000 or V3000, each with its data fields. */
  SDF,
  /** Another name for {@link #SDF}: a MOL file is an SD file of one record. */
  MOL,
  /** Plain graphs, as lines that start with {@code t}, {@code v} and {@code e}. */
  GSPAN,
  /** A folder of plain graphs; see {@link TuDataset}. */
  TUDATASET
}

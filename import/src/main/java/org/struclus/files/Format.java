package org.struclus.files;

/** The kinds of file that can be read. Each may be gzipped. */
public enum Format {
  /** A molecule on each line, in columns separated by tabs or spaces. */
  SMILES,
  /** Plain graphs, as lines that start with {@code t}, {@code v} and {@code e}. */
  GSPAN
}

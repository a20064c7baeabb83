package org.struclus.files.opening;

import java.io.IOException;
import java.util.regex.Pattern;
import org.struclus.chemistry.Smiles;
import org.struclus.chemistry.StructureException;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.FormatDetection;
import org.struclus.files.ReadOptions;
import org.struclus.files.UnreadableFileException;
import org.struclus.files.foreign.ForeignFormat;
import org.struclus.files.packing.Intake;
import org.struclus.files.text.Lines;

/**
 * Opens text that nobody has vouched for. Any text passes for a table, and a line of prose that
 * starts with "I" for iodine, so such a file has to show that it holds molecules.
 */
final class Screening {
  private static final int SAMPLE_RECORDS = 200;
  private static final int SAMPLE_WEIGHT = 100_000;
  // No id holds this, so it marks the records that have none.
  private static final String UNNAMED = "\0";
  private static final Pattern SMILES_FILE = Pattern.compile("(?is).*\\.(cx)?smi(les)?(\\.\\w+)?");
  private static final Pattern NO_WORD = Pattern.compile("[\\d=#(\\[]|.{8}");
  private static final Pattern ENDINGS =
      Pattern.compile("(?i)(?<=.)(\\.[a-z]\\w{1,6})?(\\.(gz|bz2|xz))*$");

  /** What the first records are. One that is no word, such as "c1ccccc1", is telling. */
  private record Sample(int records, int molecules, boolean telling) {}

  private Screening() {}

  /**
   * Opens a sheet, or a member of an archive or a folder. A molfile without a title gets its name.
   */
  static EntryReader member(Lines lines, String fileName, ReadOptions options) throws IOException {
    if (lines.head().stream().allMatch(line -> line.text().isBlank())) {
      return EntryReader.of(lines, ReadOptions.DETECT);
    }
    if (!FormatDetection.isTable(lines.head(), options)) {
      Lookahead reader = new Lookahead(EntryReader.of(lines, options.withNumberPrefix(UNNAMED)));
      boolean alone = reader.peek(1) == null;
      String stem = ENDINGS.matcher(fileName).replaceFirst("");
      return reader.changing(
          entry ->
              entry instanceof Entry.Structure it && it.id().startsWith(UNNAMED)
                  ? it.named(alone ? stem : it.id().replace(UNNAMED, options.numberPrefix()))
                  : entry);
    }
    Lookahead reader = new Lookahead(EntryReader.of(lines, options));
    if (!SMILES_FILE.matcher(fileName).matches() && options.smilesColumn() == null) {
      Sample sample = sample(reader, true);
      if (!sample.telling && 2 * sample.molecules < sample.records) {
        throw new UnreadableFileException("its first lines hold no molecules");
      }
    }
    return reader;
  }

  /** Opens a file whose name is that of another format, if it holds molecules all the same. */
  static EntryReader unlessForeign(
      Lines lines, ReadOptions options, ForeignFormat suggested, Intake intake) throws IOException {
    try {
      boolean table = FormatDetection.isTable(lines.head(), options);
      Lookahead reader = new Lookahead(EntryReader.of(lines, options));
      if (!table || options.smilesColumn() != null) {
        return reader;
      }
      Sample sample = sample(reader, false);
      // Another text format may well quote a SMILES here and there.
      if (2 * sample.molecules > sample.records || (sample.telling && !suggested.isText())) {
        return reader;
      }
    } catch (UnreadableFileException e) {
      intake.rethrowFailure();
      throw new UnreadableFileException(
          suggested.refusal().getMessage()
              + ". If it is a table under that name: "
              + e.getMessage());
    }
    throw suggested.refusal();
  }

  private static Sample sample(Lookahead reader, boolean untilTelling) throws IOException {
    int records = 0;
    int molecules = 0;
    boolean telling = false;
    long weight = 0;
    for (Entry entry;
        records < SAMPLE_RECORDS
            && weight < SAMPLE_WEIGHT
            && !(untilTelling && telling)
            && (entry = reader.peek(records)) != null;
        records++) {
      String smiles = validSmiles(entry);
      molecules += smiles.length() > 1 ? 1 : 0;
      telling |= NO_WORD.matcher(smiles).find();
      weight += entry.weight();
    }
    return new Sample(records, molecules, telling);
  }

  private static String validSmiles(Entry entry) {
    try {
      if (entry instanceof Entry.Structure structure) {
        Smiles.check(structure.smiles());
        return structure.smiles();
      }
      return "";
    } catch (StructureException e) {
      return "";
    }
  }
}

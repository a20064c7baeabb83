package org.struclus.records;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.struclus.records.RecordOutcome.Fate;
import org.struclus.schema.RecordIds;

/**
 * Finds a molblock's record where the first release stored it as another structure, such as a dummy
 * in place of OMe. The stored molecule is not altered, since clusterings may rest on it.
 */
final class FormerReading {
  private static final int QUOTED_LENGTH = 100;

  private FormerReading() {}

  /** Returns the record's outcome as a duplicate, if the store holds its misreading. */
  static Optional<RecordOutcome> storedAs(
      ParsedRecord record, RecordStore store, FormerIds formerIds) {
    ParsedMolecule misread = record instanceof ParsedMolecule molecule ? molecule.misread() : null;
    if (misread == null || !isHeld(misread, store, formerIds)) {
      return Optional.empty();
    }
    String smiles = misread.smiles();
    String remark =
        ("'%s' is already stored as an earlier version misread it, as %s. To renew it, drop the"
                + " dataset with struclus.dropDataset and import again, or import into a new dataset")
            .formatted(
                misread.id(),
                smiles.length() > QUOTED_LENGTH
                    ? smiles.substring(0, QUOTED_LENGTH) + "..."
                    : smiles);
    return Optional.of(new RecordOutcome(record.place(), Fate.DUPLICATE, remark, null));
  }

  // A free id does not end the search, because the user may have deleted its molecule.
  private static boolean isHeld(ParsedMolecule misread, RecordStore store, FormerIds formerIds) {
    RecordStructure structure = misread.structure();
    long hash = structure.structureHash();
    Stream<String> counted =
        IntStream.rangeClosed(1, RecordIds.COUNTED_SUFFIXES)
            .mapToObj(number -> RecordIds.counted(misread.id(), number));
    return Stream.concat(counted, Stream.of(RecordIds.hashed(misread.id(), hash)))
            .map(store::find)
            .anyMatch(holder -> holder != null && structure.isSameAs(holder))
        || formerIds.holder(misread, hash, store).isPresent();
  }
}

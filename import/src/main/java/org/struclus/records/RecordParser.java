package org.struclus.records;

import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.Molecule;
import org.struclus.chemistry.Smiles;
import org.struclus.chemistry.StructureException;
import org.struclus.files.Entry;
import org.struclus.schema.RecordIds;
import org.struclus.schema.StructureId;

/** Parses a record and names it, or says why it is skipped. Safe on any thread. */
public final class RecordParser {
  /** A record that can be stored, or the outcome of one that cannot. */
  public sealed interface Result permits ParsedRecord, RecordOutcome {}

  private RecordParser() {}

  public static Result parse(Entry entry) {
    ParsedRecord record;
    if (entry instanceof Entry.Structure structure) {
      try {
        record = molecule(structure);
      } catch (StructureException e) {
        return RecordOutcome.skipped(entry.place(), String.valueOf(e.getMessage()));
      }
    } else if (entry instanceof Entry.Graph graph) {
      record = new ParsedGraph(graph.place(), graph.id(), graph.graph(), graph.fields());
    } else {
      return RecordOutcome.skipped(entry.place(), ((Entry.Problem) entry).reason());
    }
    return record.id().length() > RecordIds.MAX_ID_LENGTH
        ? RecordOutcome.skipped(
            entry.place(), "the id is longer than " + RecordIds.MAX_ID_LENGTH + " characters")
        : record;
  }

  private static ParsedMolecule molecule(Entry.Structure entry) {
    String former = entry.notation().formerSmiles();
    return molecule(entry, entry.smiles(), former == null ? null : molecule(entry, former, null));
  }

  private static ParsedMolecule molecule(
      Entry.Structure entry, String smiles, @Nullable ParsedMolecule misread) {
    Molecule molecule = Smiles.parse(smiles);
    String id = entry.id().isEmpty() ? StructureId.of(molecule) : entry.id();
    String name = entry.name().isEmpty() ? id : entry.name();
    return new ParsedMolecule(
        entry.place(),
        misread,
        id,
        name,
        smiles,
        molecule,
        entry.fields(),
        entry.notes().written());
  }
}

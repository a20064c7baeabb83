package org.struclus.files.foreign;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.struclus.files.UnreadableFileException;

/**
 * The formats that people bring and that are not read. Where two fit a file, the earlier names it.
 *
 * <p>A signature must be one that no table starts with: PAR1 is also a receptor, and a molfile's
 * title can be anything.
 */
public enum ForeignFormat {
  MAESTRO("a Maestro file", "mae maegz cms", text("(\\{\\s*s_m_m2io_version|[fp]_m_ct\\s*\\{)")),
  DATAWARRIOR("a DataWarrior file", "dwar", text("<(datawarrior-|column properties>)")),
  JSON(
      "a JSON file",
      "json jsonl ndjson ket ipynb",
      text("(\\{\\s*([\"'][^\\n]*[\"']\\s*:|\\}\\s*\\z)|\\[\\s*[\\[{\"\\]])")),
  YAML("a YAML file", "yaml yml", text("(%YAML|(---\\s+)?(\\w+:\\s+)?- +\\w+: )")),
  MOL2("a Tripos mol2 file", "mol2 ml2", text("@<TRIPOS>")),
  PDB(
      "a PDB file",
      "pdb pdbqt ent pqr",
      text(
          "((ATOM  |HETATM)[ \\d]{4}\\d |(HEADER|TITLE |COMPND|REMARK|CRYST1|MODEL |AUTHOR) (?s:.*)"
              + "[\\r\\n](ATOM  |HETATM|COMPND|REMARK|TITLE |SOURCE) )")),
  CIF("a CIF file", "cif mmcif", text("data_\\S*\\s*[\\r\\n](?s:.*)(loop_|[\\r\\n]_\\w)")),
  XYZ(
      "an XYZ file",
      "xyz",
      text("\\d+ *\\R.*\\R *[A-Z][a-z]?([ \\t]+-?\\d+\\.\\d+([eE][-+]?\\d+)?){3}\\s")),
  FASTA("a FASTA file", "fasta fa faa", text(">.*\\R[A-Z]{20,}\\s")),
  RXN("a reaction (RXN) file", "rxn", text("\\$RXN\\b")),
  RDF("an RD file (RDF)", "rdf rd", text("\\$RDFILE\\b")),
  RGFILE("an R-group query file (RGfile)", "rgf", text("\\$MDL\\b")),
  CDXML("a ChemDraw CDXML file", "cdxml", markup("CDXML")),
  CDX("a ChemDraw CDX file", "cdx", "VjCD0100"),
  MRV("a Marvin MRV file", "mrv", markup("(MDocument|cml[^>]*chemaxon)")),
  CML("a CML (XML) file", "cml", markup("(cml|molecule)")),
  SVG("an SVG image", "svg", markup("svg")),
  HTML("an HTML page", "html htm xhtml", markup("(html|table|body)")),
  XML(
      "an XML file",
      "xml graphml",
      text("<(\\?(?i:xml)|!|[\\w:]+(\\s+[\\w:]+=|>\\s*<\\w.*</|>\\s*\\R\\s*<))")),
  PDF("a PDF document", "pdf", text("%PDF")),
  RTF("an RTF document", "rtf", "\\{\\\\rtf"),
  WORD("a Word document", "doc docx", Patterns.NONE),
  POWERPOINT("a PowerPoint file", "ppt pptx", Patterns.NONE),
  OLD_OFFICE(
      "an old Excel workbook (.xls), another old Office file such as Word's, or one with a password",
      "xls",
      "\\xd0\\xcf\\x11\\xe0"),
  XLSB("a binary Excel workbook (.xlsb)", "xlsb", Patterns.NONE),
  OPEN_DOCUMENT("an OpenDocument file (.ods or .odt)", "ods odt fods", Patterns.NONE),
  NUMBERS("an Apple Numbers file", "numbers", Patterns.NONE),
  PARQUET("a Parquet file", "parquet", "PAR1[\\x00\\x15]"),
  ARROW("an Arrow or Feather file", "arrow feather", "ARROW1\\x00"),
  AVRO("an Avro file", "avro", "Obj\\x01"),
  HDF5("an HDF5 file", "h5 hdf5", "\\x89HDF"),
  SQLITE("an SQLite database", "sqlite", "SQLite format 3\\x00"),
  SQL("an SQL script", "sql", text("(?i)(CREATE TABLE|INSERT INTO) ")),
  PICKLE("a Python pickle", "pkl pickle joblib", "\\x80[\\x02-\\x05]|\\([dl]p[01]\\n"),
  NUMPY("a NumPy file", "npy npz", "\\x93NUMPY"),
  R_DATA("an R data file", "rds rdata rda", "RD[AX][23]\\n|X\\n\\x00\\x00"),
  OPENEYE("an OpenEye binary file (OEB)", "oeb oez", Patterns.NONE),
  SKETCH("an ISIS or ChemSketch drawing", "skc sk2", Patterns.NONE),
  PNG("a PNG image", "png", "\\x89PNG"),
  JPEG("a JPEG image", "jpg jpeg", "\\xff\\xd8\\xff"),
  GIF("a GIF image", "gif", "GIF8[79]a"),
  TIFF("a TIFF image", "tif tiff", "II\\*\\x00|MM\\x00\\*"),
  BMP("a BMP image", "bmp", "(?s)BM.{4}\\x00{4}"),
  WEBP("a WebP image", "webp", "(?s)RIFF.{4}WEBP"),
  SEVEN_ZIP("a 7z archive", "7z", "7z\\xbc\\xaf"),
  RAR("a RAR archive", "rar", "Rar!\\x1a"),
  ZSTD("packed with Zstandard (zstd)", "zst zstd", "\\(\\xb5/\\xfd"),
  LZ4("packed with LZ4", "lz4", "\\x04\"M\\x18"),
  LZMA("packed with LZMA or lzip", "lzma lz", "\\]\\x00\\x00|LZIP\\x01"),
  COMPRESS("packed with compress (.Z)", "z", "\\x1f\\x9d");

  private static final Pattern MOLFILE =
      Pattern.compile("(?:[^\\r\\n]*+(?:\\r*\\n|\\r)){3}[ \\d]{6}[ \\d]*+V[23]000");
  private static final Pattern BYTE_ORDER_MARK =
      Pattern.compile("\\A(\\xef\\xbb\\xbf|\\xff\\xfe|\\xfe\\xff)");

  private static final class Patterns {
    // Blank lines and comments may come first in a text.
    static final String PREAMBLE = "(?:\\s++|#[^\\r\\n]*+)*+";
    static final String NONE = "(?!)";
  }

  private final String description;
  private final String extensions;
  private final Pattern signature;

  ForeignFormat(String description, String extensions, String signature) {
    this.description = description;
    this.extensions = extensions;
    this.signature = Pattern.compile(signature);
  }

  /** Recognises a file by its first bytes, each given as one character. */
  public static Optional<ForeignFormat> ofContent(String start) {
    // Enough of UTF-16 for signatures, which are ASCII.
    String text = BYTE_ORDER_MARK.matcher(start).replaceFirst("").replace("\0", "");
    if (MOLFILE.matcher(text).lookingAt()) {
      return Optional.empty();
    }
    return Stream.of(values())
        .filter(
            it -> it.signature.matcher(start).lookingAt() || it.signature.matcher(text).lookingAt())
        .findFirst();
  }

  /** Recognises the formats that are zip archives, by the names of their members. */
  public static Optional<ForeignFormat> ofZip(Collection<String> names) {
    if (names.contains("xl/workbook.bin")) {
      return Optional.of(XLSB);
    } else if (names.contains("word/document.xml")) {
      return Optional.of(WORD);
    } else if (names.contains("ppt/presentation.xml")) {
      return Optional.of(POWERPOINT);
    } else if (names.contains("mimetype") && names.contains("content.xml")) {
      return Optional.of(OPEN_DOCUMENT);
    }
    return names.contains("Index/Document.iwa") ? Optional.of(NUMBERS) : Optional.empty();
  }

  /** Returns what a name suggests. That is no proof: many a table is saved as ".xls". */
  public static Optional<ForeignFormat> ofName(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT).replaceFirst("(\\.(gz|bz2|xz))++$", "");
    String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    return Stream.of(values())
        .filter(it -> List.of(it.extensions.split(" ")).contains(extension))
        .findFirst();
  }

  public boolean isText() {
    return signature.pattern().startsWith(Patterns.PREAMBLE);
  }

  public UnreadableFileException refusal() {
    String remedy =
        switch (this) {
          case SEVEN_ZIP, RAR, ZSTD, LZ4, LZMA, COMPRESS ->
              "unpack it, or use zip, tar, gzip, bzip2 or xz";
          case OLD_OFFICE, XLSB, OPEN_DOCUMENT, NUMBERS -> "save the table as .xlsx or CSV";
          default -> "export the structures as an SD file, or as a table with SMILES";
        };
    return new UnreadableFileException(
        "it is %s, a format that is not read; %s".formatted(description, remedy));
  }

  private static String text(String signature) {
    return Patterns.PREAMBLE + signature;
  }

  private static String markup(String element) {
    return text(
        "(?is)(<[?!\\w][^>]*+>\\s*+){0,8}?<(!doctype )?" + element + "([\\s.:/\"]|>(?![,;\\t]))");
  }
}

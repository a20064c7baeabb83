package org.struclus.files.opening;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.struclus.files.Entry;
import org.struclus.files.ReadOptions;
import org.struclus.files.WholeFiles;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Packs files in memory. Archives take names and contents in turn, as text or as bytes. */
public final class Packed {
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

  private Packed() {}

  public static List<Entry> read(byte[] file) throws IOException {
    return WholeFiles.read(file, ReadOptions.DETECT);
  }

  public static byte[] bytes(Object content) {
    return content instanceof byte[] bytes ? bytes : content.toString().getBytes(UTF_8);
  }

  public static byte[] zip(Object... members) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      for (int i = 0; i < members.length; i += 2) {
        zip.putNextEntry(new ZipEntry((String) members[i]));
        zip.write(bytes(members[i + 1]));
      }
    }
    return file.toByteArray();
  }

  public static byte[] tar(Object... members) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(file)) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
      for (int i = 0; i < members.length; i += 2) {
        TarArchiveEntry entry = new TarArchiveEntry((String) members[i], true);
        entry.setSize(bytes(members[i + 1]).length);
        tar.putArchiveEntry(entry);
        tar.write(bytes(members[i + 1]));
        tar.closeArchiveEntry();
      }
    }
    return file.toByteArray();
  }

  public static byte[] bzip2(Object content) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(file, 1)) {
      out.write(bytes(content));
    }
    return file.toByteArray();
  }

  public static byte[] xz(Object content) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new XZOutputStream(file, new LZMA2Options(0))) {
      out.write(bytes(content));
    }
    return file.toByteArray();
  }

  /**
   * Returns a workbook with the sheets Notes and Data. The styles 1 to 3 are a date, five digits
   * and a number with a unit.
   */
  public static byte[] workbook(String properties, String strings, String notes, String data)
      throws IOException {
    return zip(
        "[Content_Types].xml",
        """
        <Types><Override PartName="/xl/styles.xml" ContentType="%1$s.styles+xml"/>
        <Override PartName="/xl/sharedStrings.xml" ContentType="%1$s.sharedStrings+xml"/></Types>
        """
            .formatted(TYPE),
        "xl/workbook.xml",
        """
        <workbook xmlns:r="%s"><workbookPr %s/><sheets>
        <sheet name="Notes" r:id="a"/><sheet name="Data" r:id="b"/></sheets></workbook>
        """
            .formatted(RELATIONS, properties),
        "xl/_rels/workbook.xml.rels",
        """
        <Relationships><Relationship Id="a" Target="worksheets/a.xml"/>
        <Relationship Id="b" Target="worksheets/b.xml"/></Relationships>
        """,
        "xl/styles.xml",
        """
        <styleSheet><numFmt numFmtId="164" formatCode="00000"/>
        <numFmt numFmtId="165" formatCode="[Red]0.0 &quot;days&quot;"/><cellXfs><xf numFmtId="0"/>
        <xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>
        """,
        "xl/sharedStrings.xml",
        "<sst>" + strings + "</sst>",
        "xl/media/logo.png",
        new byte[] {(byte) 0x89, 'P', 'N', 'G'},
        "xl/worksheets/a.xml",
        "<worksheet><sheetData>" + notes + "</sheetData></worksheet>",
        "xl/worksheets/b.xml",
        "<worksheet><sheetData>" + data + "</sheetData></worksheet>");
  }

  /** Returns a row of a sheet. A cell is text, unless it is given as XML. */
  public static String row(String... cells) {
    StringBuilder row = new StringBuilder("<row>");
    for (String cell : cells) {
      row.append(cell.startsWith("<") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
    }
    return row + "</row>";
  }
}

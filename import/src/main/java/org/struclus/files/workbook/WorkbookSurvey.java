package org.struclus.files.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.struclus.files.UnreadableFileException;
import org.struclus.files.packing.Intake;
import org.struclus.files.packing.MemberFile;
import org.struclus.files.packing.RelayStream;

/**
 * Reads through a workbook before the library does, with the same parser.
 *
 * <p>The library streams rows, but keeps all shared strings, and allocates whatever a cell's column
 * or string number asks for. Any member of the archive can be declared to be a sheet, so all are
 * held to the same rules.
 */
final class WorkbookSurvey {
  private static final int MAX_ROW_BYTES = 4 << 20;
  private static final int MAX_DEPTH = 100;
  private static final int MAX_NAMES = 10_000;
  private static final int MAX_NUMBER_LENGTH = 400;
  private static final int OBJECT_BYTES = 56;
  private static final Pattern ADDRESS = Pattern.compile("[A-Za-z]{1,3}\\d{1,9}");
  private static final Set<String> KEPT = Set.of("xf", "numFmt", "sheet", "Relationship");

  private final Intake intake;
  private final XMLInputFactory factory = new InputFactoryImpl();
  private final Set<String> names = new HashSet<>();
  private long memory;
  private long strings;
  private long highestString = -1;
  private boolean styled;
  private boolean from1904;
  private long bytesInRow;
  private String cellType = "";

  WorkbookSurvey(MemberFile.Sequence parts, Intake intake) throws IOException {
    this.intake = intake;
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    for (MemberFile part; (part = parts.next()) != null; ) {
      try (InputStream bytes = part.content().open()) {
        read(factory.createXMLStreamReader(limited(bytes)));
      } catch (XMLStreamException | RuntimeException e) {
        UnreadableFileException damage = intake.damaged("workbook", e);
        // Pictures are no XML. The library would stop at the same place, so it is safe there too.
        if (part.name().matches("xl/(worksheets/)?\\w+\\.xml")) {
          throw damage;
        }
      }
    }
    if (highestString >= strings) {
      throw damaged();
    }
  }

  /** Returns about how many bytes the library will keep. */
  long memory() {
    return memory;
  }

  boolean isStyled() {
    return styled;
  }

  /** Tells whether dates count from 1904. The library misses the way in which Excel says so. */
  boolean countsFrom1904() {
    return from1904;
  }

  private void read(XMLStreamReader xml) throws XMLStreamException, IOException {
    int depth = 0;
    int rowDepth = 0;
    boolean keptText = false;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        String name = xml.getLocalName();
        if (++depth > MAX_DEPTH) {
          throw damaged();
        } else if (rowDepth == 0 && (name.equals("row") || name.equals("si"))) {
          rowDepth = depth;
          keptText = name.equals("si");
        }
        inspect(name, xml);
        // A value or a formula has been read to its end.
        depth -= xml.isEndElement() ? 1 : 0;
      } else if (event == XMLStreamConstants.END_ELEMENT && depth-- == rowDepth) {
        rowDepth = 0;
        keptText = false;
        cellType = "";
      } else if (keptText && xml.hasText()) {
        String text = xml.getText();
        keep(text.chars().allMatch(unit -> unit < 0x100) ? text.length() : 2L * text.length());
      }
      bytesInRow = rowDepth == 0 ? 0 : bytesInRow;
    }
    xml.close();
  }

  private void inspect(String name, XMLStreamReader xml) throws XMLStreamException, IOException {
    note(name);
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      note(xml.getAttributeLocalName(i));
      keep(KEPT.contains(name) ? OBJECT_BYTES + xml.getAttributeValue(i).length() : 0);
    }
    switch (name) {
      case "c" -> inspectCell(xml);
      case "v" -> inspectValue(xml);
      case "f" -> {
        if (!attribute(xml, "ref").isEmpty()) {
          keep(4L * OBJECT_BYTES + xml.getElementText().length());
        }
      }
      case "si" -> {
        strings++;
        keep(OBJECT_BYTES);
      }
      case "xf", "sheet" -> keep(OBJECT_BYTES);
      case "Override" -> styled |= attribute(xml, "ContentType").endsWith(".styles+xml");
      case "workbookPr" -> from1904 |= attribute(xml, "date1904").matches("1|true");
      case "workbook" -> {
        if (String.valueOf(xml.getNamespaceURI()).contains("purl.oclc.org")) {
          throw unusual("is a Strict Open XML workbook");
        }
      }
      default -> {}
    }
  }

  private void inspectCell(XMLStreamReader xml) throws IOException {
    String address = attribute(xml, "r");
    String type = attribute(xml, "t");
    cellType = type.isEmpty() ? "n" : type;
    if (!address.isEmpty() && !ADDRESS.matcher(address).matches()) {
      throw damaged();
    } else if (type.equals("d")) {
      throw unusual("holds dates in the form of Strict Open XML");
    }
  }

  private void inspectValue(XMLStreamReader xml) throws XMLStreamException, IOException {
    if (cellType.equals("s") || cellType.equals("n")) {
      String value = xml.getElementText();
      if (value.length() > MAX_NUMBER_LENGTH) {
        throw damaged();
      } else if (cellType.equals("s") && !value.isEmpty()) {
        highestString = Math.max(highestString, Long.parseLong(value));
      }
    }
  }

  // The parser keeps every name that it meets.
  private void note(String name) throws IOException {
    if (names.add(name)) {
      keep(2L * name.length());
      if (names.size() > MAX_NAMES) {
        throw damaged();
      }
    }
  }

  private void keep(long bytes) throws IOException {
    memory += bytes;
    if (memory > intake.memory()) {
      throw intake.tooLarge("the workbook's text", "save it as CSV");
    }
  }

  private InputStream limited(InputStream part) {
    bytesInRow = 0;
    cellType = "";
    return new RelayStream(part) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        bytesInRow += Math.max(count, 0);
        if (bytesInRow > MAX_ROW_BYTES) {
          throw intake.fatal("a row or a text in the workbook is larger than 4 MiB");
        }
        return count;
      }
    };
  }

  private static String attribute(XMLStreamReader xml, String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  private static UnreadableFileException damaged() {
    return new UnreadableFileException("its workbook data is damaged or cut short");
  }

  private static UnreadableFileException unusual(String what) {
    return new UnreadableFileException(
        "it " + what + ", which is not read; save it in Excel as a usual .xlsx, or as CSV");
  }
}

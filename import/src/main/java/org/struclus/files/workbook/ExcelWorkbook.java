package org.struclus.files.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.struclus.files.UnreadableFileException;
import org.struclus.files.packing.Intake;
import org.struclus.files.packing.ZipMembers;
import org.struclus.files.text.Lines;

/** The sheets of an .xlsx or .xlsm file, each as a table separated by tabs. */
public final class ExcelWorkbook implements Closeable {
  private final Intake intake;
  private final WorkbookSurvey survey;
  private final Path file;
  private final ReadableWorkbook workbook;
  private final List<Sheet> sheets;

  /** Does not need the archive afterwards, and leaves it open. */
  public ExcelWorkbook(ZipMembers archive, Intake intake) throws IOException {
    this.intake = intake;
    survey = new WorkbookSurvey(archive, intake);
    // Given a stream, the library would load all of it.
    file = archive.namedCopy();
    try {
      workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(survey.isStyled(), true));
    } catch (IOException | RuntimeException e) {
      throw intake.damaged("workbook", e);
    } finally {
      // Unix keeps an open file without its name. Elsewhere this fails, and close() deletes it.
      file.toFile().delete();
    }
    sheets = workbook.getSheets().toList();
    intake.hold(survey.memory());
  }

  /** Tells a workbook from another zip archive, by the names of its members. */
  public static boolean accepts(Collection<String> names) {
    return names.contains("[Content_Types].xml")
        && names.stream().anyMatch(name -> name.startsWith("xl/"));
  }

  public List<String> sheetNames() {
    return sheets.stream().map(sheet -> String.valueOf(sheet.getName())).toList();
  }

  /** Starts to read the sheet at this position. Its lines have the numbers of its rows. */
  public Lines open(int position) throws IOException {
    Sheet sheet = sheets.get(position);
    if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
      throw new UnreadableFileException("it is hidden; unhide it to import it");
    }
    try {
      return new Lines(
          new SheetRows(sheet.openStream(), new CellText(survey.countsFrom1904()), intake));
    } catch (IOException | RuntimeException e) {
      throw intake.damaged("workbook", e);
    }
  }

  @Override
  public void close() throws IOException {
    intake.hold(-survey.memory());
    try {
      workbook.close();
    } finally {
      Files.deleteIfExists(file);
    }
  }
}

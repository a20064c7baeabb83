package org.struclus.report.markup;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.javascript.jscomp.AbstractCommandLineRunner;
import com.google.javascript.jscomp.BlackHoleErrorManager;
import com.google.javascript.jscomp.CheckLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.DiagnosticGroup;
import com.google.javascript.jscomp.DiagnosticGroups;
import com.google.javascript.jscomp.JSError;
import com.google.javascript.jscomp.Result;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The Closure Compiler's checks on the page's script. */
class ScriptLintTest {
  private static final String EXTERNS = "/** @type {?} */ var d3;";
  // It shows that the checks are on, without a second, slow compilation.
  private static final SourceFile FAULTY =
      SourceFile.fromCode(
          "faulty.js", "function faulty() { const unused = 1; 1 + 1; return atob(); }");

  @Test
  void theScriptHasNoFindings() throws IOException {
    CompilerOptions options = new CompilerOptions();
    WarningLevel.VERBOSE.setOptionsForWarningLevel(options);
    options.setChecksOnly(true);
    options.setLanguage(CompilerOptions.LanguageMode.ECMASCRIPT_2020);
    for (DiagnosticGroup group :
        List.of(DiagnosticGroups.UNUSED_LOCAL_VARIABLE, DiagnosticGroups.CHECK_USELESS_CODE)) {
      options.setWarningLevel(group, CheckLevel.WARNING);
    }
    // The properties of the page's data are named by the JSON alone.
    options.setWarningLevel(DiagnosticGroups.MISSING_PROPERTIES, CheckLevel.OFF);
    List<SourceFile> externs =
        new ArrayList<>(
            AbstractCommandLineRunner.getBuiltinExterns(CompilerOptions.Environment.BROWSER));
    externs.add(SourceFile.fromCode("externs.js", EXTERNS));
    List<SourceFile> sources = new ArrayList<>(List.of(FAULTY));
    PageAssets.SCRIPTS.forEach(
        name -> sources.add(SourceFile.fromCode(name, PageAssets.resource(name))));

    Result result = new Compiler(new BlackHoleErrorManager()).compile(externs, sources, options);

    assertThat(Stream.concat(result.errors.stream(), result.warnings.stream()))
        .satisfies(all -> assertThat(all).filteredOn(it -> !isPlanted(it)).isEmpty())
        .extracting(finding -> finding.getType().key)
        .contains("JSC_UNUSED_LOCAL_ASSIGNMENT", "JSC_USELESS_CODE", "JSC_WRONG_ARGUMENT_COUNT");
  }

  @Test
  void everySourceFileIsInThePage() throws IOException {
    try (Stream<Path> files =
        Files.list(Path.of("src/main/resources/org/struclus/report/markup/script"))) {
      assertThat(files.map(file -> "script/" + file.getFileName()))
          .containsExactlyInAnyOrderElementsOf(PageAssets.SCRIPTS);
    }
  }

  private static boolean isPlanted(JSError finding) {
    return FAULTY.getName().equals(finding.getSourceName());
  }
}

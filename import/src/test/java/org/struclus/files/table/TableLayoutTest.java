package org.struclus.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.files.WholeFiles.read;
import static org.struclus.files.WholeFiles.summary;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.files.Entry;
import org.struclus.files.sd.SdReaderTest;

class TableLayoutTest {
  private static final String TOLUENE = "Cc1ccccc1";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,Molecule,Scaffold SMILES\na,Cc1ccccc1,c1ccccc1",
        "id,murcko_smiles,canonical_smiles\na,c1ccccc1,Cc1ccccc1",
        "id,Core,Structure,R1\na,*c1ccccc1,Cc1ccccc1,*C",
        "id,parent_smiles,Compound\na,CCc1ccccc1,Cc1ccccc1",
        "id,Reactant SMILES,mol\na,OCc1ccccc1,Cc1ccccc1",
        "id,fragment_smiles\na,Cc1ccccc1",
        "id,class,formula\na,CNS,Cc1ccccc1",
        "id,has_smiles,Molecule\na,N,Cc1ccccc1\na,Y,Cc1ccccc1",
        "id,InChI,cansmi\na,InChI=1S/C7H8,Cc1ccccc1"
      })
  void nameAndContentFindTheMolecule(String text) throws IOException {
    assertThat(summary(read(text))).containsOnly("a=" + TOLUENE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id,Molecule,Ring SMILES/a,Cc1ccccc1,c1ccccc1  | 'Molecule' and 'Ring SMILES'
          id,entry,Scaffold SMILES/a,Cc1ccccc1,c1ccccc1 | 'entry' and 'Scaffold SMILES'
          id,reactant,product/a,CCO,CC=O                | 'reactant' and 'product'
          id,InChI,scaffold/a,InChI=1S,c1ccccc1         | 'InChI' and 'scaffold'
          id,InChI,ring/a,InChI=1S,c1ccccc1             | 'InChI' and 'ring'
          id,InChI,toxic/a,InChI=1S,N/b,InChI=1S,Y      | 'InChI' holds InChI
          InChI,drug/InChI=1S,N/InChI=1S,N              | 'InChI' holds InChI
          InChI=1S,N/InChI=1S,N                         | 1 holds InChI
          id,element/a,C/b,N/c,B/d,Cl                   | no column holds SMILES
          name,result/aspirin,POS/urea,NO               | no column holds SMILES
          Stoff,giftig/Aspirin,N/Nikotin,Y              | no column holds SMILES
          """)
  void orElseItAsks(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .hasMessageContainingAll(message, "`smilesColumn`");
  }

  @Test
  void scaffoldsAloneAreReadWithARemark() throws IOException {
    assertThat(first("id,scaffold\na,c1ccccc1").notes().remarks())
        .singleElement()
        .asString()
        .contains("'scaffold'");
  }

  @ParameterizedTest
  @CsvSource({"',', false", "';', true", "'\t', true"})
  void aCellMayHoldAMolblock(String separator, boolean windows) throws IOException {
    String untitled = "\n\n\n" + SdReaderTest.METHANOL.split("\n", 4)[3];
    StringBuilder text = new StringBuilder("molfile,id,p\n".replace(",", separator));
    for (String block : List.of(chain(600), untitled, SdReaderTest.CYANIDE)) {
      text.append(String.join(separator, '"' + block + '"', "a", "6.5\n"));
    }
    List<Entry> entries = read(text.toString().replace("\n", windows ? "\r\n" : "\n"));

    assertThat(entries)
        .map(Entry.Structure.class::cast)
        .allSatisfy(it -> assertThat(it.id()).isEqualTo("a"))
        .allSatisfy(it -> assertThat(it.fields()).isEqualTo(Map.of("p", 6.5)))
        .map(it -> it.molecule().atoms().size())
        .containsExactly(600, 2, 2);
  }

  @Test
  void aMolblockOnOneLineIsReadIfItsLineBreaksAreEscaped() throws IOException {
    String table = "id\tctab\na\t%s\n";
    String escaped = table.formatted(SdReaderTest.METHANOL.replace("\n", "\\n"));
    String lost = table.formatted(SdReaderTest.METHANOL.replace('\n', ' '));

    assertThat(summary(read(escaped))).containsExactly("a=CO");
    assertThat(summary(read(lost))).singleElement().asString().contains("lost its line breaks");
  }

  @ParameterizedTest
  @CsvSource({"'Our series\nid,CTAB\na,', a=CO", "'molblock\n', 1=CO"})
  void aTableOfMolblocksIsNoSdFile(String start, String read) throws IOException {
    assertThat(summary(read(start + '"' + SdReaderTest.METHANOL + "\"\n"))).containsExactly(read);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "smiles\tid\tp\n1\tCCO\ta\t6.5\n2\tCCN\tb\t\n",
        "\"id\" \"smiles\" \"p\"\n\"x\" \"a\" \"CCO\" 6.5\n\"y\" \"b\" \"CCN\" NA\n",
        "p,Molecule\na,6.5,CCO\nb,7,CCN\n",
        "id;p;formula\n1;a;6,5;CCO\n2;b;7;CCN\n",
        "smiles\tid\tp\nCCO\ta\t6.5\tchain\t2\nCCN\tb\t7\n",
        "id\tLigand\tsmiles\tp\na\tx\tCCO\t6.5\tA\nb\ty\tCCN\t7\tB\n",
        "smiles,id,p\nCCO,a,6.5,chain\nCCN,b,7\n"
      })
  void rowsMayBeLongerThanTheirHeader(String text) throws IOException {
    assertThat(summary(read(text))).containsExactly("a=CCO", "b=CCN");
    assertThat(first(text).fields()).containsEntry("p", 6.5);
  }

  @Test
  void trailingValuesAreKeptWithARemark() throws IOException {
    Entry.Structure row = first("smiles\tid\nCCO\ta\tchain\n");

    assertThat(row.fields()).isEqualTo(Map.of("column3", "chain"));
    assertThat(row.notes().remarks()).singleElement().asString().contains("'column3'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "smiles,id,p\nCCO,a,1,5\nCCN,b,2,5\n",
        "smiles,name,mass,p\nCCO,alcohol, dry,46.1,5.5\nCCN,b,45.1,6.5\n",
        "smiles,name\nCCO,alcohol, dry\nCCN,b\n"
      })
  void aValueThatLacksItsQuotesIsStillAProblem(String text) throws IOException {
    assertThat(summary(read(text)).get(0)).contains("double quotes");
  }

  private static Entry.Structure first(String text) throws IOException {
    return (Entry.Structure) read(text).get(0);
  }

  private static String chain(int atoms) {
    StringBuilder block = new StringBuilder("\n  drawn\n\n");
    block.append("%3d%3d  0  0  0  0  0  0  0  0999 V2000\n".formatted(atoms, atoms - 1));
    block.append("    0.0000    0.0000    0.0000 C   0  0  0  0  0  0\n".repeat(atoms));
    for (int atom = 1; atom < atoms; atom++) {
      block.append("%3d%3d  1  0\n".formatted(atom, atom + 1));
    }
    return block + "M  END\n";
  }
}

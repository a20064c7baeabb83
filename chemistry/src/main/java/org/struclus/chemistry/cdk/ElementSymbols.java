package org.struclus.chemistry.cdk;

import org.openscience.cdk.config.Elements;
import org.struclus.chemistry.StructureException;

/** Translates between element symbols and atomic numbers. A dummy is {@code *} and 0. */
public final class ElementSymbols {
  static final String DUMMY = "*";

  private ElementSymbols() {}

  public static String of(int atomicNumber) {
    if (atomicNumber == 0) {
      return DUMMY;
    }
    Elements element = Elements.ofNumber(atomicNumber);
    if (element == Elements.Unknown) {
      throw new StructureException("no element has the atomic number " + atomicNumber);
    }
    return element.symbol();
  }

  public static int atomicNumber(String symbol) {
    // The common ones first: CDK's look-up makes a lower-case copy of the symbol.
    return switch (symbol) {
      case "C" -> 6;
      case "N" -> 7;
      case "O" -> 8;
      case DUMMY -> 0;
      default -> lookUp(symbol);
    };
  }

  private static int lookUp(String symbol) {
    Elements element = Elements.ofString(symbol);
    if (element == Elements.Unknown) {
      throw new StructureException("'" + symbol + "' is not an element; write a dummy as '*'");
    }
    return element.number();
  }
}

package org.struclus.chemistry;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.struclus.chemistry.draw.Point;
import org.struclus.chemistry.draw.SvgWriter;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A drawing, read back with an XML parser. */
record ParsedDrawing(Element root) {
  private static final Pattern STEP = Pattern.compile("([ml])(-?\\d+) ?(-?\\d+)");

  record Line(Point from, Point to) {}

  static ParsedDrawing of(String svg) {
    try {
      return new ParsedDrawing(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(svg)))
              .getDocumentElement());
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError(svg, e);
    }
  }

  List<Element> all(String tag) {
    NodeList nodes = root.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  List<String> texts() {
    return all("text").stream().map(Element::getTextContent).toList();
  }

  List<Line> solid() {
    return lines(all("path").stream().filter(p -> p.getAttributes().getLength() == 1).toList());
  }

  List<Line> dashed() {
    return lines("stroke-dasharray", "10 12");
  }

  List<Line> highlighted() {
    return lines("stroke-width", "50");
  }

  List<Line> wedgeSides() {
    return lines("fill", SvgWriter.INK);
  }

  private List<Line> lines(String attribute, String value) {
    return lines(
        all("path").stream().filter(path -> path.getAttribute(attribute).equals(value)).toList());
  }

  private static List<Line> lines(List<Element> paths) {
    List<Line> lines = new ArrayList<>();
    for (Element path : paths) {
      Point pen = new Point(0, 0);
      for (Matcher step = STEP.matcher(path.getAttribute("d")); step.find(); ) {
        Point next =
            pen.plus(
                new Point(Integer.parseInt(step.group(2)), Integer.parseInt(step.group(3))), 1);
        if (step.group(1).equals("l")) {
          lines.add(new Line(pen, next));
        }
        pen = next;
      }
    }
    return lines;
  }
}

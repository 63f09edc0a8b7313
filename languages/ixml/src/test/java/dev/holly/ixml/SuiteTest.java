package dev.holly.ixml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.fuzz.Promises;
import dev.holly.incremental.Document;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** The Invisible XML Community Group's test suite, read from its own catalogs. */
@Tag("conformance")
class SuiteTest {
  /** The version of Unicode in each release of Java from 17 on. */
  private static final NavigableMap<Integer, String> UNICODE =
      new TreeMap<>(Map.of(17, "13.0", 19, "14.0", 20, "15.0", 22, "15.1", 24, "16.0", 26, "17.0"));

  private final List<String> failures = new ArrayList<>();
  private final Map<String, Ixml> compiled = new HashMap<>();
  private int applicable;
  private int inapplicable;

  @Test
  void everyApplicableCasePasses() {
    catalog(Material.path("tests/test-catalog.xml"));
    System.out.printf("ixml suite: %d of %d pass%n", applicable - failures.size(), applicable);
    assertEquals("", String.join("\n", failures));
    assertEquals(907, applicable + inapplicable);
    assertTrue(applicable >= 890, applicable + " cases apply");
  }

  private void catalog(Path file) {
    walk(Xml.parse(Material.read(file)), file, "", true);
  }

  private void walk(Element set, Path file, String inherited, boolean enclosingApplies) {
    List<Element> children = Xml.children(set);
    List<String> versions =
        named(children, "dependencies").map(d -> d.getAttribute("Unicode-version")).toList();
    boolean applies =
        enclosingApplies
            && (versions.isEmpty()
                || versions.contains(UNICODE.floorEntry(Runtime.version().feature()).getValue()));
    String grammar = inherited;
    String input = null;
    for (Element child : children) {
      switch (child.getLocalName()) {
        case "test-set-ref" -> catalog(file.resolveSibling(child.getAttribute("href")));
        case "ixml-grammar", "ixml-grammar-ref", "vxml-grammar-ref" -> grammar = text(child, file);
        case "test-string", "test-string-ref" -> input = text(child, file);
        case "test-set", "test-case", "grammar-test" -> walk(child, file, grammar, applies);
        case "result" -> {
          inapplicable += applies ? 0 : 1;
          applicable += applies ? 1 : 0;
          String failure = applies ? check(grammar, input, Xml.children(child), file) : null;
          if (failure != null) {
            String parent = ((Element) set.getParentNode()).getAttribute("name");
            failures.add(
                file.getFileName()
                    + " "
                    + parent
                    + " "
                    + set.getAttribute("name")
                    + ": "
                    + failure);
          }
        }
        default -> {}
      }
    }
  }

  private static Stream<Element> named(List<Element> elements, String name) {
    return elements.stream().filter(element -> element.getLocalName().equals(name));
  }

  private static String text(Element element, Path file) {
    return element.hasAttribute("href")
        ? Material.read(file.resolveSibling(element.getAttribute("href")))
        : element.getTextContent();
  }

  /** Returns what went wrong, or null. With no input, the case is about the grammar's XML form. */
  private String check(String grammar, String input, List<Element> assertions, Path file) {
    String xml;
    try {
      Ixml language = compiled.computeIfAbsent(grammar, Ixml::compile);
      xml = input == null ? Ixml.grammarToXml(grammar) : language.toXml(input);
    } catch (IxmlException e) {
      String kind = e.code().startsWith("S") ? "assert-not-a-grammar" : "assert-dynamic-error";
      boolean expected =
          named(assertions, kind)
              .map(assertion -> List.of(assertion.getAttribute("error-code").split(" ")))
              .anyMatch(codes -> codes.contains("none") || codes.contains(e.code()));
      return expected ? null : e.getMessage();
    }
    Element actual = Xml.parse(xml);
    List<String> state = List.of(actual.getAttributeNS(Xml.IXML, "state").split(" "));
    if (input != null) {
      Document document = Document.parse(compiled.get(grammar), input);
      Promises.checkLossless(document, input);
      boolean warned = document.diagnostics().stream().anyMatch(d -> d.code().equals("ambiguous"));
      if (document.hasErrors()
          ? !state.contains("failed")
          : state.contains("failed") || warned != state.contains("ambiguous")) {
        return "the tree has " + document.diagnostics() + " but the XML is " + xml;
      }
    }
    return assertions.stream().anyMatch(a -> holds(a, actual, state, file)) ? null : xml;
  }

  private static boolean holds(Element assertion, Element actual, List<String> state, Path file) {
    String more = assertion.getAttributeNS(Xml.IXML, "state");
    return switch (assertion.getLocalName()) {
      case "assert-not-a-sentence" ->
          state.contains("failed") && (more.isEmpty() || state.contains(more));
      case "assert-xml" ->
          Xml.canonical(Xml.children(assertion).get(0)).equals(Xml.canonical(actual));
      case "assert-xml-ref" ->
          Xml.canonical(Xml.parse(text(assertion, file))).equals(Xml.canonical(actual));
      default -> false;
    };
  }
}

package dev.holly.ixml;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Reads XML with the JDK's parser, to compare documents whatever their spelling. */
final class Xml {
  static final String IXML = "http://invisiblexml.org/NS";
  private static final DocumentBuilderFactory FACTORY =
      DocumentBuilderFactory.newDefaultNSInstance();

  static {
    // Newer JDKs stop at 100 levels, and the suite has deeper documents.
    FACTORY.setAttribute("jdk.xml.maxElementDepth", "0");
  }

  private Xml() {}

  static Element parse(String xml) {
    try {
      return FACTORY
          .newDocumentBuilder()
          .parse(new InputSource(new StringReader(xml)))
          .getDocumentElement();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError("not well-formed: " + xml, e);
    }
  }

  static List<Element> children(Element parent) {
    List<Element> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        children.add(child);
      }
    }
    return children;
  }

  /** Leaves out namespace declarations, and ixml:version, which is a processor's own to choose. */
  static String canonical(Element element) {
    Map<String, String> attributes = new TreeMap<>();
    for (int i = 0; i < element.getAttributes().getLength(); i++) {
      Node attribute = element.getAttributes().item(i);
      if (!XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(attribute.getNamespaceURI())) {
        attributes.put(name(attribute), attribute.getNodeValue());
      }
    }
    attributes.remove("{" + IXML + "}version");
    StringBuilder out = new StringBuilder("<" + name(element) + attributes + ">");
    for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        out.append(canonical(child));
      } else if (node instanceof Text text) {
        out.append(text.getData().replace("&", "&amp;").replace("<", "&lt;"));
      }
    }
    return out + "</>";
  }

  private static String name(Node node) {
    return (node.getNamespaceURI() == null ? "" : "{" + node.getNamespaceURI() + "}")
        + node.getLocalName();
  }
}

package dev.holly.ixml.internal.notation;

import dev.holly.ixml.internal.model.Refusal;
import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.SourceText;
import dev.holly.syntax.TextRange;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads a grammar in XML form, less what is in a namespace. It refuses a DTD. */
public final class XmlFormReader {
  /** As deep as the notation's 512 groups can get. */
  private static final int MAX_DEPTH = 2052;

  private final String source;
  private final SourceText text;

  private XmlFormReader(String source) {
    this.source = source;
    this.text = SourceText.of(source);
  }

  public static boolean isXml(String grammar) {
    return withoutMark(grammar).stripLeading().startsWith("<");
  }

  private static String withoutMark(String grammar) {
    return grammar.startsWith("\uFEFF") ? grammar.substring(1) : grammar;
  }

  public static Element read(String grammar) {
    XmlFormReader reader = new XmlFormReader(grammar);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // JDK 25 stops at 100 levels by default. MAX_DEPTH limits the elements that are kept.
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    try {
      return reader.elements(factory.createXMLStreamReader(new StringReader(withoutMark(grammar))));
    } catch (XMLStreamException e) {
      String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw reader.error("not well-formed XML: " + reason, e.getLocation());
    }
  }

  private Element elements(XMLStreamReader in) throws XMLStreamException {
    Element document = new Element("", new TextRange(0, 0), false);
    Deque<Element> open = new ArrayDeque<>(List.of(document));
    int foreign = 0;
    while (in.hasNext()) {
      int event = in.next();
      if (event == XMLStreamConstants.DTD) {
        throw error("a grammar may not have a DTD", in.getLocation());
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        if (foreign > 0 || isQualified(in.getNamespaceURI())) {
          foreign++;
        } else if (open.size() > MAX_DEPTH) {
          throw error("elements are nested too deeply", in.getLocation());
        } else {
          open.push(start(in, open.element()));
        }
      } else if (foreign > 0) {
        foreign -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        Element owner = open.element();
        if (owner.name.equals("comment")) {
          owner.add(Element.TEXT, owner.range).set(Element.TEXT, in.getText(), owner.range);
        } else if (!in.getText().isBlank()) {
          throw error("only a comment may hold text", in.getLocation());
        }
      }
    }
    if (document.children.isEmpty() || !document.children.get(0).name.equals("ixml")) {
      throw error("the root must be `ixml`, in no namespace", null);
    }
    return document.children.get(0);
  }

  private Element start(XMLStreamReader in, Element parent) {
    int end = offset(in.getLocation());
    TextRange range = new TextRange(Math.max(0, source.lastIndexOf('<', end - 1)), end);
    Element element = parent.add(in.getLocalName(), range);
    for (int i = 0; i < in.getAttributeCount(); i++) {
      if (!isQualified(in.getAttributeNamespace(i))) {
        element.set(in.getAttributeLocalName(i), in.getAttributeValue(i), range);
      }
    }
    return element;
  }

  private static boolean isQualified(@Nullable String namespace) {
    return namespace != null && !namespace.isEmpty();
  }

  private int offset(@Nullable Location at) {
    if (at == null || at.getLineNumber() < 1) {
      return 0;
    }
    TextRange line = text.lineRange(Math.min(at.getLineNumber(), text.lineCount()));
    return Math.min(line.end(), line.start() + Math.max(0, at.getColumnNumber() - 1));
  }

  private Refusal error(String message, @Nullable Location at) {
    int offset = offset(at);
    return new Refusal(Diagnostic.error("S12", message, new TextRange(offset, offset)), text);
  }
}

package dev.holly.toon;

import static dev.holly.toon.ToonKind.*;

import dev.holly.parser.CharClass;
import dev.holly.parser.Grammar;
import dev.holly.parser.Indentation;
import dev.holly.parser.IndentedList;
import dev.holly.parser.Marker;
import dev.holly.parser.Parser;
import dev.holly.parser.Problem;
import dev.holly.parser.Span;
import dev.holly.toon.internal.Fault;
import dev.holly.toon.internal.Header;
import dev.holly.toon.internal.Line;
import dev.holly.toon.internal.Messages;

/** The root forms, objects and list items. {@link Headers} has what a header opens. */
final class ToonGrammar {
  private ToonGrammar() {}

  static Grammar create(int indentSize) {
    Block top = new Block(Indentation.top(indentSize), false);
    return Grammar.of(DOCUMENT, new ToonLexer(), p -> document(p, top));
  }

  /**
   * What a line needs to know of those before it.
   *
   * @param inArray whether it is inside a list item, where no blank line may stand
   */
  record Block(Indentation indentation, boolean inArray) {
    Block under(int lineIndent) {
      return new Block(indentation.under(lineIndent), inArray);
    }

    void checkBlankLines(Parser p, boolean afterElement) {
      if (inArray || afterElement) {
        for (Span blank : p.triviaBefore(BLANK_LINES)) {
          p.error(
              blank,
              Problem.error("blank-line", Messages.BLANK_LINE).fix("remove the blank line", ""));
        }
      }
    }
  }

  private static void document(Parser p, Block top) {
    if (p.atEnd()) {
      return;
    }
    boolean header = p.lookahead(ToonGrammar::atRootHeader);
    if (header || p.lookahead(ToonGrammar::atRootValue)) {
      top.indentation().check(p);
      LineCursor cursor = new LineCursor(p);
      cursor.line.findColon(0);
      if (header) {
        Headers.parse(cursor, new Header(cursor.line, 0), top.under(cursor.indent));
      } else {
        inlineValue(cursor, 0);
      }
      if (p.atEnd()) {
        return;
      }
      Span line = p.nextSpan(p.scan(s -> s.skipWhile(CharClass.except("\r\n"))));
      p.error(line, Problem.error("trailing-content", Messages.TRAILING_CONTENT));
    }
    object(p, top);
  }

  private static boolean atRootHeader(Parser p) {
    LineCursor cursor = firstLine(p);
    return cursor.line.bracket == 0
        && (cursor.line.isHeader() || !p.atEnd() && lacksOnlyColon(cursor.line, 0));
  }

  private static boolean atRootValue(Parser p) {
    Line line = firstLine(p).line;
    return line.isEmptyArray(0) || line.colon == Line.NONE && p.atEnd();
  }

  /** Consumes the line whole, for a look at whether another follows. */
  private static LineCursor firstLine(Parser p) {
    LineCursor cursor = new LineCursor(p);
    cursor.line.findColon(0);
    cursor.token(TEXT, cursor.line.end);
    return cursor;
  }

  private static void object(Parser p, Block block) {
    Marker object = p.mark();
    p.list(new Fields(block));
    object.done(OBJECT);
  }

  private record Fields(Block block) implements IndentedList {
    @Override
    public Indentation indentation() {
      return block.indentation();
    }

    @Override
    public int line(Parser p, int phase) {
      block.checkBlankLines(p, false);
      LineCursor cursor = new LineCursor(p);
      field(cursor, 0, block.under(cursor.indent));
      return phase;
    }
  }

  /** {@code key: value}, {@code key:} over an object, or a key and a header. */
  static void field(LineCursor cursor, int from, Block inner) {
    Parser p = cursor.p;
    Line line = cursor.line;
    Marker field = p.mark();
    line.findColon(from);
    if (line.isHeader() || lacksOnlyColon(line, from)) {
      Header header = new Header(line, from);
      if (line.bracket == from) {
        cursor.report(new Fault("missing-key", Messages.KEYLESS_HEADER, from, from + 1));
      }
      cursor.key(from, header.keyEnd);
      Headers.parse(cursor, header, inner);
    } else {
      int value = cursor.skipSpaces(keyAndColon(cursor, from));
      if (value < line.end) {
        inlineValue(cursor, value);
      } else if (inner.indentation().holdsNext(p)) {
        p.nested(q -> object(q, inner));
      }
    }
    field.done(FIELD);
  }

  /** A line without a colon is no header, but one that looks like it is best repaired as one. */
  private static boolean lacksOnlyColon(Line line, int from) {
    if (line.bracket == Line.NONE) {
      return false;
    }
    Header header = new Header(line, from);
    return header.reachedColon && header.faults.size() == 1;
  }

  /** Returns the offset after the colon. If there is none, the first word is taken for the key. */
  static int keyAndColon(LineCursor cursor, int from) {
    Line line = cursor.line;
    if (line.colon != Line.NONE) {
      cursor.key(from, line.colon);
      cursor.token(COLON, 1);
      return line.colon + 1;
    }
    int end = from;
    while (end < line.end && line.text[end] != ' ') {
      end = line.text[end] == '"' ? Line.lastOfQuoted(line.text, end) + 1 : end + 1;
    }
    end = Math.min(end, line.end);
    cursor.key(from, end);
    cursor.p.missing(
        COLON, Problem.error("missing-colon", Messages.MISSING_COLON).fix("insert `:`", ":"));
    return end;
  }

  private static void inlineValue(LineCursor cursor, int from) {
    if (cursor.line.isEmptyArray(from)) {
      Marker array = cursor.p.mark();
      cursor.token(L_BRACKET, 1);
      cursor.token(R_BRACKET, 1);
      array.done(EMPTY_ARRAY);
    } else {
      cursor.value(from, cursor.line.end);
    }
  }

  /** The phase is 1 after the first item. */
  record Items(Block block) implements IndentedList {
    @Override
    public Indentation indentation() {
      return block.indentation();
    }

    @Override
    public int line(Parser p, int phase) {
      block.checkBlankLines(p, phase > 0);
      LineCursor cursor = new LineCursor(p);
      Line line = cursor.line;
      Block inner = new Block(block.indentation().under(cursor.indent), true);
      Marker item = p.mark();
      int from = 0;
      if (line.isItem(0)) {
        cursor.token(HYPHEN, 1);
        from = cursor.skipSpaces(1);
      } else {
        Fault fault = new Fault("missing-hyphen", Messages.NOT_AN_ITEM, 0, 0);
        boolean glued = line.text[0] == '-' && !Character.isDigit(line.text[1]);
        line.findColon(0);
        if (line.colon != Line.NONE && !glued && phase > 0) {
          // As likely a field that lost its place as an item that lost its hyphen.
          cursor.report(fault);
          field(cursor, 0, inner);
          return STRAY;
        }
        cursor.report(
            glued
                ? new Fault(fault.code(), fault.message(), 0, 1).fix("insert a space", "- ")
                : fault.fix("insert `- `", "- "));
      }
      itemValue(cursor, from, inner);
      item.done(ITEM);
      return 1;
    }
  }

  private static void itemValue(LineCursor cursor, int from, Block inner) {
    Line line = cursor.line;
    line.findColon(from);
    if (line.colon == Line.NONE) {
      inlineValue(cursor, from);
    } else if (line.bracket == from) {
      Header header = new Header(line, from);
      if (header.hasFields) {
        cursor.report(new Fault("missing-key", Messages.KEYLESS_HEADER, from, from + 1));
      }
      Headers.parse(cursor, header, inner);
    } else {
      // The field on the hyphen's line counts as standing one level deeper.
      Marker object = cursor.p.mark();
      field(cursor, from, inner.under(cursor.indent + inner.indentation().step()));
      cursor.p.nested(p -> p.list(new Fields(inner)));
      object.done(OBJECT);
    }
  }
}

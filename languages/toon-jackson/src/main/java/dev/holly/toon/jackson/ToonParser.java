package dev.holly.toon.jackson;

import dev.holly.toon.internal.Line;
import dev.holly.toon.internal.Messages;
import java.io.Reader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.io.IOContext;

/**
 * A state machine that holds one line and the open scopes. Between lines, the innermost scope says
 * what comes next; within one, {@link #state} does.
 */
final class ToonParser extends NameParser {
  // Plain numbers, since storing an enum costs a write barrier for each token.
  private static final int ROW_NAME = 0;
  private static final int ROW_CELL = 1;
  private static final int ROW_GROUP = 2;
  private static final int NEXT_LINE = 3;
  private static final int SAME_LINE = 4;
  private static final int FIELD_VALUE = 5;
  private static final int FIRST_FIELD = 6;
  private static final int INLINE = 7;
  private static final int CLOSE = 8;
  private static final int START = 9;
  private static final int DONE = 10;

  private final int indentSize;
  private final boolean strict;

  private int state = START;

  // The row or inline array that is being read.
  private @Nullable String[] steps = {};
  private boolean[] opensGroup = {};
  private int step;
  private int cell;
  private int cellStart;

  /** Where a document's only value was, since the lines after it have been read too. */
  private @Nullable TokenStreamLocation rootValueLocation;

  ToonParser(
      ToonFactory factory,
      ObjectReadContext context,
      IOContext io,
      int features,
      int toonFeatures,
      Reader in) {
    super(factory, context, io, features, toonFeatures, in);
    indentSize = factory.indentSize();
    strict = ToonReadFeature.STRICT.enabledIn(toonFeatures);
  }

  // Names and values take turns, so each entry point tests first for the states it will meet. One
  // switch for all would be an indirect jump a token, and too large for the JIT to inline into.
  @Override
  public @Nullable JsonToken nextToken() {
    if (state == FIELD_VALUE) {
      return _updateToken(fieldValue());
    } else if (state == ROW_CELL) {
      state = ROW_NAME;
      return _updateToken(nextCell());
    }
    return nextStep();
  }

  @Override
  public @Nullable String nextName() {
    JsonToken token;
    if (state == ROW_NAME) {
      token = _updateToken(rowName());
    } else if (state == NEXT_LINE || state == SAME_LINE) {
      if (state == NEXT_LINE) {
        lines.advance();
      }
      token = _updateToken(isExpectedField() ? fieldName() : atLine());
    } else {
      token = withinLine();
    }
    return token == JsonToken.PROPERTY_NAME ? scope.name : null;
  }

  private @Nullable JsonToken nextStep() {
    if (state == NEXT_LINE) {
      lines.advance();
    } else if (state != SAME_LINE) {
      return withinLine();
    }
    return _updateToken(isExpectedField() ? fieldName() : atLine());
  }

  private @Nullable JsonToken withinLine() {
    JsonToken token;
    if (state == ROW_NAME) {
      token = rowName();
    } else if (state == INLINE) {
      scope.nextEntry();
      token = nextCell();
      state = cell == line.cells ? CLOSE : INLINE;
    } else if (state == FIRST_FIELD) {
      token = fieldName();
    } else if (state == ROW_GROUP) {
      state = ROW_NAME;
      token = open(true);
    } else if (state == CLOSE) {
      token = closeWithinLine();
    } else if (state == START) {
      token = root();
    } else if (state == DONE) {
      close();
      return _updateTokenToNull();
    } else {
      return nextToken();
    }
    return _updateToken(token);
  }

  private JsonToken root() {
    lines.advance();
    scope.nextEntry();
    int from = lines.start;
    tokenStart = from;
    if (lines.depth > 0) {
      throw badIndentation();
    } else if (lines.depth == 0) {
      int stop = line.findColon(from);
      if (line.colon == Line.NONE) {
        line.finish(from, stop);
        return line.isEmptyArray(from) ? emptyArray() : rootValue(from);
      } else if (line.bracket == from) {
        readKey(from);
        return openHeader(Objects.requireNonNull(key.layout));
      }
    }
    JsonToken token = openLines(Scope.FIELDS, 0);
    state = SAME_LINE;
    return token;
  }

  /** Looks ahead at once, since another line would make this one a key without a colon. */
  private JsonToken rootValue(int from) {
    JsonToken token = scalar(from, line.end);
    scalarText();
    rootValueLocation = lines.location(from);
    TokenStreamLocation end = lines.location(line.end);
    String text = lines.currentText();
    lines.advance();
    if (lines.depth != LineReader.END) {
      throw lines.error("missing-colon", Messages.MISSING_COLON, end, text);
    }
    state = DONE;
    return token;
  }

  /** The usual line: a field, right under the last, with the key that the cache expects. */
  private boolean isExpectedField() {
    Scope current = scope;
    if (lines.depth != current.depth
        || current.form != Scope.FIELDS
        || lines.blankNumber != 0
        || !isGuessed(lines.start)) {
      return false;
    }
    current.lines++;
    tokenStart = lines.start;
    return true;
  }

  private JsonToken atLine() {
    Scope current = scope;
    int from = lines.start;
    tokenStart = from;
    if (lines.depth != current.depth) {
      if (lines.depth < current.minDepth) {
        return closeLines();
      } else if (strict || current.lines > 0) {
        throw badIndentation();
      }
      current.depth = lines.depth;
    }
    if (lines.blankNumber != 0) {
      checkBlankLine();
    }
    current.lines++;
    if (current.form == Scope.FIELDS) {
      return field(from);
    }
    Layout layout = layoutOf(current);
    if (current.lines > layout.length && strict) {
      String message = "the header on line " + current.headerLine + " declares a length of ";
      throw lines.error("wrong-length", message + layout.declared + ", but there are more", from);
    }
    return switch (current.form) {
      case Scope.ROWS -> row(layout, from);
      case Scope.ITEMS -> item(from);
      default -> entry(layout, from);
    };
  }

  private JsonToken field(int from) {
    line.findColon(from);
    if (line.colon == Line.NONE) {
      throw missingColon(from);
    } else if (line.bracket == from) {
      throw lines.error("missing-key", Messages.KEYLESS_HEADER, from);
    }
    readKey(from);
    return fieldName();
  }

  private JsonToken fieldName() {
    state = FIELD_VALUE;
    return name(key.name);
  }

  private JsonToken fieldValue() {
    Layout layout = key.layout;
    if (layout != null) {
      return openHeader(layout);
    }
    int from = line.skipSpaces(tokenEnd + 1, line.end);
    tokenStart = from;
    if (from == line.end) {
      return openLines(Scope.FIELDS, scope.depth + 1);
    }
    return lineValue(from);
  }

  private JsonToken lineValue(int from) {
    state = NEXT_LINE;
    return line.isEmptyArray(from) ? emptyArray() : scalar(from, line.end);
  }

  private JsonToken emptyArray() {
    state = CLOSE;
    return open(false);
  }

  private JsonToken openHeader(Layout layout) {
    tokenStart = keyStart + layout.bracket;
    int from = tokenEnd + 1;
    if (from < line.end) {
      line.split(from, layout.delimiter);
      if (strict && line.cells != layout.length) {
        String message = Messages.wrongLength(layout.declared, line.cells, "value");
        throw lines.error("wrong-length", message, tokenStart + 1);
      }
      cell = 0;
      cellStart = from;
      state = INLINE;
      return open(false);
    }
    int form = layout.keyed ? Scope.ENTRIES : layout.hasFields() ? Scope.ROWS : Scope.ITEMS;
    JsonToken token = openLines(form, scope.depth + 1);
    scope.header = key;
    scope.headerLine = lines.number;
    scope.headerIndent = lines.start - lines.lineStart;
    scope.headerColumn = keyStart - lines.lineStart;
    scope.headerOffset = lines.offset(keyStart);
    return token;
  }

  private JsonToken item(int hyphen) {
    if (!line.isItem(hyphen)) {
      throw lines.error("missing-hyphen", Messages.NOT_AN_ITEM, hyphen);
    }
    scope.nextEntry();
    int from = line.skipSpaces(hyphen + 1, line.text.length);
    tokenStart = from;
    if (isGuessed(from)) {
      return openItemObject();
    }
    int stop = line.findColon(from);
    if (line.colon == Line.NONE) {
      line.finish(from, stop);
      if (from < line.end) {
        return lineValue(from);
      }
      state = CLOSE;
      return open(true);
    } else if (line.bracket == from) {
      readKey(from);
      Layout layout = Objects.requireNonNull(key.layout);
      if (layout.hasFields()) {
        throw lines.error("missing-key", Messages.KEYLESS_HEADER, from);
      }
      return openHeader(layout);
    }
    readKey(from);
    return openItemObject();
  }

  private JsonToken openItemObject() {
    JsonToken token = openLines(Scope.FIELDS, scope.depth + 1);
    scope.lines = 1;
    state = FIRST_FIELD;
    return token;
  }

  private JsonToken row(Layout layout, int from) {
    line.split(from, layout.delimiter);
    if (line.colon != Line.NONE) {
      throw lines.error("not-a-row", Messages.NOT_A_ROW, line.colon);
    }
    startCells(layout, from);
    scope.nextEntry();
    state = ROW_NAME;
    return open(true);
  }

  private JsonToken entry(Layout layout, int from) {
    int colon = line.findColon(from);
    if (line.colon == Line.NONE) {
      throw missingColon(from);
    }
    String name = checkName(decode(from, line.trimEnd(from, colon)));
    line.split(colon + 1, layout.delimiter);
    startCells(layout, colon + 1);
    tokenEnd = colon;
    state = ROW_GROUP;
    return name(name);
  }

  private void startCells(Layout layout, int from) {
    if (line.cells != layout.width) {
      throw wrongWidth(layout.width, from);
    }
    steps = layout.names;
    opensGroup = layout.opensGroup;
    step = 0;
    cell = 0;
    cellStart = from;
  }

  private JsonToken rowName() {
    String name = steps[step];
    if (name == null) {
      tokenStart = cellStart - 1;
      state = ++step == steps.length ? NEXT_LINE : ROW_NAME;
      return pop();
    }
    tokenStart = cellStart;
    state = opensGroup[step++] ? ROW_GROUP : ROW_CELL;
    scope.nextEntry();
    scope.name = name;
    return JsonToken.PROPERTY_NAME;
  }

  private JsonToken nextCell() {
    int from = cellStart;
    int to = line.cellEnds[cell++];
    cellStart = to + 1;
    int start = line.skipSpaces(from, to);
    return scalar(start, line.trimEnd(start, to));
  }

  private JsonToken open(boolean object) {
    scope = scope.open(object, _streamReadConstraints);
    return object ? JsonToken.START_OBJECT : JsonToken.START_ARRAY;
  }

  private JsonToken openLines(int form, int depth) {
    JsonToken token = open(form == Scope.FIELDS || form == Scope.ENTRIES);
    scope.expectLines(form, depth);
    state = NEXT_LINE;
    return token;
  }

  private JsonToken pop() {
    JsonToken token = scope.inObject() ? JsonToken.END_OBJECT : JsonToken.END_ARRAY;
    scope = scope.parent;
    return token;
  }

  private JsonToken closeWithinLine() {
    tokenStart = line.end;
    state = NEXT_LINE;
    if (scope.parent.inRoot()) {
      lines.advance();
      endDocument();
    }
    return pop();
  }

  private JsonToken closeLines() {
    if (scope.form != Scope.FIELDS && strict && scope.lines != layoutOf(scope).length) {
      throw tooShort();
    }
    state = SAME_LINE;
    if (scope.parent.inRoot()) {
      endDocument();
    }
    return pop();
  }

  private void endDocument() {
    tokenStart = lines.start;
    if (lines.depth != LineReader.END) {
      throw lines.error("trailing-content", Messages.TRAILING_CONTENT, lines.start);
    }
    state = DONE;
  }

  private static Layout layoutOf(Scope scope) {
    return Objects.requireNonNull(Objects.requireNonNull(scope.header).layout);
  }

  private void checkBlankLine() {
    if (strict && (scope.inItem || scope.form != Scope.FIELDS && scope.lines > 0)) {
      TokenStreamLocation blank = lines.location(lines.blankOffset, lines.blankNumber, 0);
      throw lines.error("blank-line", Messages.BLANK_LINE, blank, "");
    }
  }

  private ToonReadException badIndentation() {
    String message = "expected an indentation of " + (long) scope.depth * indentSize + " spaces";
    return lines.error("bad-indentation", message, lines.start);
  }

  /** An open quote hides a colon or a delimiter, so it is the error to report first. */
  private ToonReadException missingColon(int from) {
    line.finish(from, from);
    if (line.text[from] == '"') {
      decode(from, Math.min(Line.lastOfQuoted(line.text, from) + 1, line.end));
    }
    return lines.error("missing-colon", Messages.MISSING_COLON, line.end);
  }

  private ToonReadException wrongWidth(int width, int from) {
    if (line.cells > 0) {
      int last = line.cells > 1 ? line.cellEnds[line.cells - 2] + 1 : from;
      decode(line.skipSpaces(last, line.end), line.end);
    }
    int at = line.cells > width ? line.cellEnds[width - 1] : line.end;
    return lines.error("wrong-width", Messages.wrongWidth(width, line.cells), at);
  }

  /** The header's line has left the buffer, so it is put together again from its key. */
  private ToonReadException tooShort() {
    Layout layout = layoutOf(scope);
    int marker = scope.headerColumn - scope.headerIndent;
    String text =
        " ".repeat(scope.headerIndent)
            + (marker > 0 ? "-" + " ".repeat(marker - 1) : "")
            + new String(Objects.requireNonNull(scope.header).source)
            + ":";
    int length = layout.bracket + 1;
    String noun = layout.keyed ? "entry" : layout.hasFields() ? "row" : "item";
    return lines.error(
        "wrong-length",
        Messages.wrongLength(layout.declared, scope.lines, noun),
        lines.location(scope.headerOffset + length, scope.headerLine, scope.headerColumn + length),
        text);
  }

  @Override
  public void close() {
    state = DONE;
    super.close();
  }

  @Override
  public TokenStreamLocation currentTokenLocation() {
    return rootValueLocation != null ? rootValueLocation : lines.location(tokenStart);
  }

  @Override
  public TokenStreamLocation currentLocation() {
    boolean hasEnd = _currToken != null && (_currToken.isScalarValue() || state == FIELD_VALUE);
    return hasEnd && rootValueLocation == null ? lines.location(tokenEnd) : currentTokenLocation();
  }
}

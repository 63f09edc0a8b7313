package dev.holly.toon.jackson;

import dev.holly.parser.Problem;
import dev.holly.toon.internal.Fault;
import dev.holly.toon.internal.Header;
import java.io.Reader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.io.IOContext;

/** The layer of the parser that reads keys and headers, and knows the scope that they are in. */
abstract class NameParser extends ScalarParser {
  /** The keys of a larger object are data, which would only flush the cache. */
  private static final int MAX_CACHED_FIELDS = 512;

  Scope scope = new Scope(null);

  /** The current line's key, and where it starts. */
  Key key = new Key(new char[0], "", null);

  int keyStart;

  private final @Nullable KeyCache keys;
  private final boolean uniqueKeys;
  private final boolean internsNames;

  NameParser(
      ToonFactory factory,
      ObjectReadContext context,
      IOContext io,
      int features,
      int toonFeatures,
      Reader in) {
    super(context, io, features, toonFeatures, in, factory.indentSize());
    boolean caches = factory.isEnabled(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES);
    keys = caches ? factory.keys : null;
    internsNames = caches && factory.isEnabled(TokenStreamFactory.Feature.INTERN_PROPERTY_NAMES);
    uniqueKeys =
        ToonReadFeature.STRICT.enabledIn(toonFeatures)
            || StreamReadFeature.STRICT_DUPLICATE_DETECTION.enabledIn(features);
  }

  /** Reads a field's key as {@link #readKey} does, if it is the one that the cache expects. */
  final boolean isGuessed(int from) {
    Key guess = keys == null ? null : keys.guess(key, line.text, from);
    if (guess == null) {
      return false;
    }
    int colon = from + guess.source.length;
    line.finish(colon + 1, colon + 1);
    Layout layout = guess.layout;
    if (layout != null && (layout.bracket == 0 || layout.hasFields() && line.end > colon + 1)) {
      return false;
    }
    key = guess;
    keyStart = from;
    tokenEnd = colon;
    return true;
  }

  final JsonToken name(String name) {
    scope.nextEntry();
    scope.name = name;
    if (uniqueKeys && !scope.addName(name)) {
      throw lines.error("duplicate-key", "duplicate key " + Problem.quote(name), tokenStart);
    }
    return JsonToken.PROPERTY_NAME;
  }

  /**
   * Reads a line's key and header, finishes the line, and leaves {@link #tokenEnd} at the colon.
   */
  final void readKey(int from) {
    int colon = line.colon;
    line.finish(colon + 1, colon + 1);
    keyStart = from;
    tokenEnd = colon;
    Key known = keys == null ? null : keys.find(key, line.text, from, line.hash);
    boolean usable =
        known != null
            && (known.layout == null || !known.layout.hasFields() || line.end == colon + 1);
    key = usable && known != null ? known : newKey(from);
  }

  private Key newKey(int from) {
    Header header = line.isHeader() ? new Header(line, from) : null;
    String name =
        checkName(decode(from, header == null ? line.trimEnd(from, line.colon) : header.keyEnd));
    Layout layout = null;
    if (header != null) {
      for (Fault fault : header.faults) {
        if (uniqueKeys || !fault.code().equals(Header.DUPLICATE_FIELD)) {
          throw lines.error(fault);
        }
      }
      layout = new Layout(header, from, this::checkName);
      tokenEnd = header.end - 1;
    }
    Key made = new Key(Arrays.copyOfRange(line.text, from, tokenEnd), name, layout);
    boolean plain = tokenEnd == line.colon && (header == null || header.faults.isEmpty());
    if (keys != null && plain && (scope.inArray() || scope.lines <= MAX_CACHED_FIELDS)) {
      keys.add(made, line.hash);
    }
    return made;
  }

  final String checkName(String name) {
    _streamReadConstraints.validateNameLength(name.length());
    return internsNames ? name.intern() : name;
  }

  @Override
  public TokenStreamContext streamReadContext() {
    return scope;
  }

  @Override
  public @Nullable String currentName() {
    boolean opened = _currToken == JsonToken.START_OBJECT || _currToken == JsonToken.START_ARRAY;
    return opened ? scope.parent.name : scope.name;
  }

  @Override
  public @Nullable Object currentValue() {
    return scope.currentValue();
  }

  @Override
  public void assignCurrentValue(@Nullable Object value) {
    scope.assignCurrentValue(value);
  }
}

package dev.holly.toon.jackson;

import java.io.ByteArrayInputStream;
import java.io.CharArrayReader;
import java.io.DataInput;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.util.Objects;
import tools.jackson.core.ErrorReportConfiguration;
import tools.jackson.core.FormatFeature;
import tools.jackson.core.FormatSchema;
import tools.jackson.core.JsonEncoding;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.Version;
import tools.jackson.core.base.TextualTSFactory;
import tools.jackson.core.io.IOContext;
import tools.jackson.core.util.VersionUtil;

/** Makes TOON parsers and generators. It is immutable and thread-safe. */
public final class ToonFactory extends TextualTSFactory {
  private static final long serialVersionUID = 1;

  static final Version VERSION =
      VersionUtil.parseVersion(
          ToonFactory.class.getPackage().getImplementationVersion(),
          "dev.holly",
          "holly-toon-jackson");

  private final int indentSize;
  private final Delimiter delimiter;
  final transient KeyCache keys = new KeyCache();

  /** Makes a factory with the defaults: strict, two spaces a level, and commas. */
  public ToonFactory() {
    this(builder());
  }

  private ToonFactory(Builder builder) {
    super(builder);
    indentSize = builder.indentSize;
    delimiter = builder.delimiter;
  }

  /** Returns a builder with the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of spaces a level, for reading and writing. */
  public int indentSize() {
    return indentSize;
  }

  /** Returns the delimiter for writing. A parser takes its delimiters from the headers. */
  public Delimiter delimiter() {
    return delimiter;
  }

  /** Returns whether parsers have a feature unless a mapper says otherwise. */
  public boolean isEnabled(ToonReadFeature feature) {
    return feature.enabledIn(_formatReadFeatures);
  }

  /** Returns whether generators have a feature unless a mapper says otherwise. */
  public boolean isEnabled(ToonWriteFeature feature) {
    return feature.enabledIn(_formatWriteFeatures);
  }

  @Override
  public Builder rebuild() {
    return new Builder(this);
  }

  @Override
  public ToonFactory copy() {
    return rebuild().build();
  }

  @Override
  public ToonFactory snapshot() {
    return this;
  }

  private Object readResolve() {
    return copy();
  }

  @Override
  public Version version() {
    return VERSION;
  }

  @Override
  public String getFormatName() {
    return "TOON";
  }

  @Override
  public boolean canParseAsync() {
    return false;
  }

  @Override
  public boolean canUseSchema(FormatSchema schema) {
    return false;
  }

  @Override
  public Class<ToonReadFeature> getFormatReadFeatureType() {
    return ToonReadFeature.class;
  }

  @Override
  public Class<ToonWriteFeature> getFormatWriteFeatureType() {
    return ToonWriteFeature.class;
  }

  @Override
  public int getFormatReadFeatures() {
    return _formatReadFeatures;
  }

  @Override
  public int getFormatWriteFeatures() {
    return _formatWriteFeatures;
  }

  @Override
  protected JsonParser _createParser(ObjectReadContext context, IOContext io, Reader in) {
    return new ToonParser(
        this,
        context,
        io,
        context.getStreamReadFeatures(_streamReadFeatures),
        context.getFormatReadFeatures(_formatReadFeatures),
        in);
  }

  @Override
  protected JsonParser _createParser(ObjectReadContext context, IOContext io, InputStream in) {
    return _createParser(context, io, new Utf8Reader(in, io));
  }

  @Override
  protected JsonParser _createParser(
      ObjectReadContext context, IOContext io, byte[] data, int offset, int length) {
    _checkRangeBoundsForByteArray(data, offset, length);
    return _createParser(context, io, new ByteArrayInputStream(data, offset, length));
  }

  @Override
  public JsonParser createParser(ObjectReadContext context, String text) {
    // The inherited way copies a short text into the buffer that the parser is about to ask for.
    IOContext io = _createContext(_createContentReference(text), true);
    return _createParser(context, io, _decorate(io, new StringReader(text)));
  }

  @Override
  protected JsonParser _createParser(
      ObjectReadContext context,
      IOContext io,
      char[] data,
      int offset,
      int length,
      boolean recyclable) {
    _checkRangeBoundsForCharArray(data, offset, length);
    return _createParser(context, io, new CharArrayReader(data, offset, length));
  }

  @Override
  protected JsonParser _createParser(ObjectReadContext context, IOContext io, DataInput in) {
    throw new UnsupportedOperationException(
        "TOON has no end marker, so it cannot be read from a DataInput");
  }

  @Override
  protected JsonGenerator _createGenerator(ObjectWriteContext context, IOContext io, Writer out) {
    if (io.getEncoding() != null && io.getEncoding() != JsonEncoding.UTF8) {
      throw new IllegalArgumentException("TOON is always UTF-8, not " + io.getEncoding());
    }
    return generator(context, io, new Sink(out));
  }

  @Override
  protected JsonGenerator _createUTF8Generator(
      ObjectWriteContext context, IOContext io, OutputStream out) {
    return generator(context, io, new Sink(out));
  }

  private JsonGenerator generator(ObjectWriteContext context, IOContext io, Sink sink) {
    return new ToonGenerator(
        this,
        context,
        io,
        context.getStreamWriteFeatures(_streamWriteFeatures),
        context.getFormatWriteFeatures(_formatWriteFeatures),
        sink);
  }

  /** The settings of a factory. */
  public static final class Builder extends DecorableTSFBuilder<ToonFactory, Builder> {
    private int indentSize = 2;
    private Delimiter delimiter = Delimiter.COMMA;

    private Builder() {
      super(
          StreamReadConstraints.defaults(),
          StreamWriteConstraints.defaults(),
          ErrorReportConfiguration.defaults(),
          ToonReadFeature.DEFAULTS,
          0);
    }

    private Builder(ToonFactory base) {
      super(base);
      indentSize = base.indentSize;
      delimiter = base.delimiter;
    }

    /** Sets the number of spaces a level, for reading and writing. */
    public Builder indentSize(int spaces) {
      if (spaces < 1) {
        throw new IllegalArgumentException("the indent size must be at least 1");
      }
      indentSize = spaces;
      return this;
    }

    /** Sets the delimiter for writing. */
    public Builder delimiter(Delimiter value) {
      delimiter = Objects.requireNonNull(value);
      return this;
    }

    /** Turns a feature on. */
    public Builder enable(ToonReadFeature feature) {
      return configure(feature, true);
    }

    /** Turns a feature on. */
    public Builder enable(ToonWriteFeature feature) {
      return configure(feature, true);
    }

    /** Turns a feature off. */
    public Builder disable(ToonReadFeature feature) {
      return configure(feature, false);
    }

    /** Turns a feature off. */
    public Builder disable(ToonWriteFeature feature) {
      return configure(feature, false);
    }

    /** Turns a feature on or off. */
    public Builder configure(ToonReadFeature feature, boolean on) {
      _formatReadFeatures = with(_formatReadFeatures, feature, on);
      return this;
    }

    /** Turns a feature on or off. */
    public Builder configure(ToonWriteFeature feature, boolean on) {
      _formatWriteFeatures = with(_formatWriteFeatures, feature, on);
      return this;
    }

    @Override
    public ToonFactory build() {
      return new ToonFactory(this);
    }
  }

  static int with(int flags, FormatFeature feature, boolean on) {
    return on ? flags | feature.getMask() : flags & ~feature.getMask();
  }
}

package dev.holly.cli;

import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file with its language, which is read and parsed only if a command asks. */
final class Source {
  /** Enough of a file to hold its #! line. */
  private static final int HEAD = 256;

  private final Input input;
  private final InputStream stream;
  private final Language language;
  private final InputOptions options;
  private @Nullable SourceFile file;
  private @Nullable Document document;

  Source(Input input, InputStream stream, Language language, InputOptions options) {
    this.input = input;
    this.stream = stream;
    this.language = language;
    this.options = options;
  }

  Input input() {
    return input;
  }

  String name() {
    return input.name();
  }

  /** Returns the path, unless this is standard input. */
  Optional<Path> path() {
    return Optional.ofNullable(input.path());
  }

  Language language() {
    return language;
  }

  /** Returns the bytes, for a command that streams them and so never asks for the file. */
  InputStream stream() {
    return stream;
  }

  /** Decodes the start of a buffered stream, and leaves it to be read again. */
  static SourceFile head(InputStream in) throws IOException {
    in.mark(HEAD);
    byte[] bytes = in.readNBytes(HEAD);
    in.reset();
    return SourceFile.decode(bytes, false);
  }

  SourceFile file() throws IOException {
    if (file == null) {
      int limit = options.maxBytes();
      Path path = input.path();
      long size = path == null ? 0 : Files.size(path);
      byte[] bytes = size > limit ? null : read((int) size, limit);
      if (bytes == null || bytes.length > limit) {
        throw new Failure(
            "larger than " + options.maxMegabytes + " MB; --max-size raises the limit");
      }
      file = SourceFile.decode(bytes, language.allowsLatin1());
    }
    return file;
  }

  /** Reads a file of known size in one piece. A pipe has size 0, and a file may have grown. */
  private byte[] read(int size, int limit) throws IOException {
    byte[] bytes = new byte[size];
    int count = stream.readNBytes(bytes, 0, size);
    byte[] rest = stream.readNBytes(limit + 1 - count);
    if (count < size || rest.length > 0) {
      bytes = Arrays.copyOf(bytes, count + rest.length);
      System.arraycopy(rest, 0, bytes, count, rest.length);
    }
    return bytes;
  }

  Document document() throws IOException {
    if (document == null) {
      document = Document.parse(language, file().text(), options.parseOptions());
    }
    return document;
  }

  /** Says so if a limit has left part of the text unparsed, and returns the {@link Status}. */
  int statusOfLimits(Output out) throws IOException {
    for (Diagnostic diagnostic : document().diagnostics()) {
      if (CheckCommand.statusOf(diagnostic) == Status.TROUBLE) {
        out.complain(
            name()
                + ":"
                + document().text().position(diagnostic.range().start())
                + ": "
                + diagnostic.message());
        return Status.TROUBLE;
      }
    }
    return Status.DONE;
  }
}

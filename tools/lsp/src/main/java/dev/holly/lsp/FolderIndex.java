package dev.holly.lsp;

import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.parser.ParseOptions;
import dev.holly.syntax.SourceFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;

/**
 * The definitions in the files of some folders. A file is parsed again only once it has changed.
 */
final class FolderIndex {
  /** Larger files are data or generated, and would drown the definitions that people look for. */
  private static final int MAX_BYTES = 2 << 20;

  private final Languages languages;
  private final ParseOptions options;
  final Set<Path> folders = ConcurrentHashMap.newKeySet();
  private final Map<Path, Entry> entries = new ConcurrentHashMap<>();

  private record Entry(FileTime modified, long size, List<WorkspaceSymbol> symbols) {}

  FolderIndex(Languages languages, ParseOptions options) {
    this.languages = languages;
    this.options = options;
  }

  /** Returns the definitions of all files but those that are open. */
  List<WorkspaceSymbol> symbols(Set<Path> open, BooleanSupplier cancelled) {
    Map<Path, BasicFileAttributes> files = new TreeMap<>();
    folders.forEach(folder -> list(folder, files, cancelled));
    entries.keySet().retainAll(files.keySet());
    List<WorkspaceSymbol> symbols = new ArrayList<>();
    files.forEach(
        (file, attributes) -> {
          if (!open.contains(file)) {
            symbols.addAll(entry(file, attributes, cancelled).symbols());
          }
        });
    return symbols;
  }

  private void list(Path folder, Map<Path, BasicFileAttributes> files, BooleanSupplier cancelled) {
    try {
      Files.walkFileTree(
          folder.resolve("."),
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
              if (cancelled.getAsBoolean()) {
                throw new CancellationException();
              }
              String name = String.valueOf(path.getFileName());
              return name.matches("[._].+|node_modules")
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
              if (attributes.isRegularFile()
                  && attributes.size() <= MAX_BYTES
                  && languages.forFileName(path.toString()).isPresent()) {
                files.put(path.normalize(), attributes);
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path path, IOException unreadable) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Entry entry(Path file, BasicFileAttributes attributes, BooleanSupplier cancelled) {
    Entry known = entries.get(file);
    if (known != null
        && known.modified().equals(attributes.lastModifiedTime())
        && known.size() == attributes.size()) {
      return known;
    }
    List<WorkspaceSymbol> symbols;
    try {
      Language language = languages.forFileName(file.toString()).orElseThrow();
      String text = SourceFile.decode(Files.readAllBytes(file), language.allowsLatin1()).text();
      // Editors do not count a byte-order mark.
      Document document =
          Document.parse(
              language,
              text.startsWith("\uFEFF") ? text.substring(1) : text,
              options.withCancellation(cancelled));
      symbols = WorkspaceSymbol.allOf(file.toUri().toString(), document.text(), document.outline());
    } catch (CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError | LinkageError unusable) {
      symbols = List.of();
    }
    Entry entry = new Entry(attributes.lastModifiedTime(), attributes.size(), symbols);
    entries.put(file, entry);
    return entry;
  }
}

package dev.holly.names;

import dev.holly.incremental.Document;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** The files that one question has opened. Dropping it drops their trees. */
final class Session {
  /** A search through a large project keeps only so many of the files that it was led to. */
  private static final int MAX_OPEN = 256;

  final Resolver resolver = new Resolver(this::exports);
  private final Index index;
  private final Function<String, Optional<Document>> loader;

  /** Versions that stand in for those of the loader, and that the index does not know. */
  private final Map<String, Document> edited;

  private final Map<String, Set<String>> editedExports = new HashMap<>();
  private final Map<String, Optional<Source>> open = new LinkedHashMap<>(16, 0.75f, true);

  Session(Index index, Function<String, Optional<Document>> loader, Map<String, Document> edited) {
    this.index = index;
    this.loader = loader;
    this.edited = edited;
    for (String file : edited.keySet()) {
      for (String name : open(file).orElseThrow().exports().keySet()) {
        editedExports.computeIfAbsent(name, key -> new TreeSet<>()).add(file);
      }
    }
  }

  Session with(Map<String, Document> versions) {
    return new Session(index, loader, versions);
  }

  Optional<Source> open(String file) {
    Optional<Source> source = open.get(file);
    if (source == null) {
      source =
          Optional.ofNullable(edited.get(file))
              .or(() -> loader.apply(file))
              .map(document -> new Source(file, document, true));
      open.put(file, source);
      if (open.size() > MAX_OPEN) {
        open.remove(open.keySet().iterator().next());
      }
    }
    return source;
  }

  /** Returns the files that can mention a definition under some name, its own among them. */
  Set<String> filesThatSee(Bound bound, String name) {
    Source home = bound.part().source;
    Set<String> files = new TreeSet<>(Set.of(home.file));
    if (bound.declared().exported) {
      files.addAll(index.mentioning(home.document.language().name(), name));
    }
    return files;
  }

  List<List<Bound>> exports(Source asking, String fullName) {
    Set<String> files = index.exporting(asking.document.language().name(), fullName);
    files.addAll(editedExports.getOrDefault(fullName, Set.of()));
    files.remove(asking.file);
    List<List<Bound>> found = new ArrayList<>();
    for (String file : files) {
      open(file).ifPresent(source -> found.add(source.exports().getOrDefault(fullName, List.of())));
    }
    return found;
  }
}

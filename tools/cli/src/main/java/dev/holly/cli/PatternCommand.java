package dev.holly.cli;

import dev.holly.files.PathNames;
import dev.holly.parser.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * A command whose first arguments are code, which it compiles for each language among the files. A
 * folder may hold files of languages that the code is not meant for, and those are passed over.
 */
abstract class PatternCommand<T> extends FileCommand {
  /** Hides code from picocli that starts like an option. No argument can have a NUL of its own. */
  private static final String CODE_MARK = "\0";

  private final Map<String, Optional<T>> compiled = new ConcurrentHashMap<>();

  PatternCommand(Terminal terminal) {
    super(terminal);
  }

  /** Perl's {@code -A ?F} is a file test, and no count of lines. */
  static String markIfCode(String argument) {
    return argument.matches("(?s)-[ABC](?!=?-?\\d+$).+") ? CODE_MARK + argument : argument;
  }

  abstract T compile(Language language);

  abstract int process(T compiled, Source source, Output out) throws IOException;

  /** Returns whether the code is clearly meant for a language, so that its faults there count. */
  boolean isMeantFor(Language language) {
    return false;
  }

  /** Returns whether passing over these files, for a fault in the code, would leave work undone. */
  boolean hasWorkIn(Language language, List<Input> inputs) {
    return true;
  }

  /** Takes the next argument that is code. The paths are what is left. */
  String takeCode(String what) {
    for (String argument : paths) {
      if (argument.matches("--[a-z][a-z-]+(=.*)?") && !Files.exists(PathNames.path(argument))) {
        throw new Failure("unknown option " + argument);
      }
    }
    if (paths.size() < 2) {
      throw new Failure("expected " + what + " and at least one PATH");
    }
    String code = paths.remove(0);
    return code.startsWith(CODE_MARK) ? code.substring(CODE_MARK.length()) : code;
  }

  @Override
  void start(List<Input> inputs, Function<Input, Optional<Language>> languageOf)
      throws IOException {
    Map<Language, List<Input>> files = new LinkedHashMap<>();
    for (Input input : inputs) {
      languageOf
          .apply(input)
          .ifPresent(
              language -> files.computeIfAbsent(language, key -> new ArrayList<>()).add(input));
    }
    Set<String> named = new HashSet<>(paths);
    Map<Language, IllegalArgumentException> faults = new LinkedHashMap<>();
    for (Map.Entry<Language, List<Input>> entry : files.entrySet()) {
      Language language = entry.getKey();
      try {
        compiled.put(language.name(), Optional.of(compile(language)));
      } catch (IllegalArgumentException e) {
        if (entry.getValue().stream().anyMatch(input -> named.contains(input.name()))) {
          throw e;
        }
        compiled.put(language.name(), Optional.empty());
        faults.put(language, e);
      }
    }
    // A fault counts in a language that the code is meant for. If the code works in another such,
    // it counts only where there is something to do.
    List<Language> blamed = new ArrayList<>(faults.keySet());
    if (faults.size() < files.size() || blamed.stream().anyMatch(this::isMeantFor)) {
      blamed.removeIf(language -> !isMeantFor(language));
    }
    if (!blamed.isEmpty()
        && files.keySet().stream()
            .anyMatch(other -> !faults.containsKey(other) && isMeantFor(other) && isCode(other))) {
      blamed.removeIf(
          language ->
              !isCode(language) || !hasWorkIn(language, files.getOrDefault(language, List.of())));
    }
    if (!blamed.isEmpty()) {
      throw Objects.requireNonNull(
          faults.get(
              Collections.max(
                  blamed,
                  Comparator.comparingInt(
                      language -> files.getOrDefault(language, List.of()).size()))));
    }
  }

  /** A language of data has no expressions to group, and takes nearly any text for some value. */
  private static boolean isCode(Language language) {
    return language.shapes().map(shapes -> !shapes.parentheses().isEmpty()).orElse(true);
  }

  @Override
  final int process(Source source, Output out) throws IOException {
    Optional<T> ready =
        compiled.computeIfAbsent(
            source.language().name(), name -> Optional.of(compile(source.language())));
    if (ready.isEmpty()) {
      return Status.DONE;
    }
    source.warnIfMisread(out);
    return process(ready.get(), source, out);
  }
}

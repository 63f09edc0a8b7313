package dev.holly.cli;

import dev.holly.parser.Language;
import dev.holly.refactor.CodePattern;
import dev.holly.refactor.EditResult;
import dev.holly.refactor.PatternException;
import dev.holly.refactor.RefusedEditException;
import dev.holly.refactor.Rewrite;
import dev.holly.syntax.SourceFile;
import dev.holly.syntax.internal.Escapes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Rewrite code by its shape, and print the changes as a unified diff.",
      "The template may use the pattern's holes (see `holly search --help`). An empty one removes the matches."
    },
    customSynopsis = "holly rewrite [OPTIONS] PATTERN TEMPLATE PATH...")
final class RewriteCommand extends PatternCommand<RewriteCommand.Compiled> {
  record Compiled(CodePattern pattern, Rewrite rewrite) {}

  @Option(names = "--write", description = "Change the files instead of printing the diff.")
  boolean write;

  private String pattern = "";
  private String template = "";

  /**
   * Further names of a file that is among the inputs already, which must be rewritten only once.
   */
  private final Set<Input> repeated = Collections.newSetFromMap(new IdentityHashMap<>());

  RewriteCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void readArguments() {
    pattern = takeCode("a PATTERN, a TEMPLATE");
    template = takeCode("a PATTERN, a TEMPLATE");
    if (write && paths.contains("-")) {
      throw new Failure("--write cannot change standard input");
    }
  }

  @Override
  Compiled compile(Language language) {
    CodePattern compiled = CodePattern.compile(language, pattern);
    return new Compiled(compiled, Rewrite.of(compiled, template));
  }

  @Override
  boolean isMeantFor(Language language) {
    try {
      return !CodePattern.compile(language, pattern).names().isEmpty();
    } catch (PatternException e) {
      return false;
    }
  }

  @Override
  void start(List<Input> inputs, Function<Input, Optional<Language>> languageOf) {
    super.start(inputs, languageOf);
    Set<Path> seen = new HashSet<>();
    for (Input input : inputs) {
      try {
        if (input.path() != null && !seen.add(input.path().toRealPath())) {
          repeated.add(input);
        }
      } catch (IOException unreadable) {
        // It is reported when its turn comes.
      }
    }
  }

  @Override
  int process(Compiled compiled, Source source, Output out) throws IOException {
    SourceFile file = source.file();
    if (repeated.contains(source.input()) || !compiled.pattern().mayOccurIn(file.text())) {
      return Status.DONE;
    }
    if (source.statusOfLimits(out) != Status.DONE) {
      return Status.TROUBLE;
    }
    EditResult result;
    try {
      result = compiled.rewrite().apply(source.document());
    } catch (RefusedEditException e) {
      out.complain(source.name() + ":" + e.getMessage() + "; the file is left alone");
      return Status.FAULT;
    }
    if (!result.edits().isEmpty()) {
      byte[] before = file.encode(file.text());
      byte[] after = file.encode(result.document().text().toString());
      if (write) {
        AtomicFiles.replace(source.path().orElseThrow(), before, after);
        out.print("rewrote " + Escapes.printable(source.name()) + "\n");
      } else {
        new UnifiedDiff(terminal, file.charset()).print(source.path(), before, after, out);
      }
    }
    return Status.DONE;
  }
}

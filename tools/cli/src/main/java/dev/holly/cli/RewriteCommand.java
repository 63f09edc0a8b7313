package dev.holly.cli;

import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.refactor.CodePattern;
import dev.holly.refactor.EditResult;
import dev.holly.refactor.PatternException;
import dev.holly.refactor.RefusedEditException;
import dev.holly.refactor.Rewrite;
import dev.holly.syntax.Escapes;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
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

  @Option(names = "--check", description = "Print the diff, and exit 1 if anything would change.")
  boolean check;

  @Option(
      names = "--interactive",
      description = "Ask about each match, and write those that you accept.")
  boolean interactive;

  @Option(
      names = "--skip-refused",
      description = "Where a match is refused, rewrite the file's other matches all the same.")
  boolean skipRefused;

  private @Nullable Questions questions;
  private String pattern = "";
  private String template = "";

  private @Nullable FileChanges changes;

  RewriteCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void readArguments() {
    pattern = takeCode("a PATTERN, a TEMPLATE");
    template = takeCode("a PATTERN, a TEMPLATE");
    if (check && (write || interactive)) {
      throw new Failure(
          "--check changes nothing, so it goes with neither --write nor --interactive");
    } else if (interactive && paths.contains("-")) {
      throw new Failure("--interactive reads your answers from standard input, so name a file");
    } else if (interactive) {
      write = true;
      questions = new Questions(terminal);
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
  boolean hasWorkIn(Language language, List<Input> inputs) {
    CodePattern compiled = CodePattern.compile(language, pattern);
    return inputs.stream().anyMatch(input -> occursIn(compiled, input, language));
  }

  private boolean occursIn(CodePattern compiled, Input input, Language language) {
    try (InputStream in = open(input)) {
      Source source = new Source(input, in, language, options);
      return compiled.mayOccurIn(source.file().text())
          && !source.isForeign()
          && !compiled.findAll(source.document()).isEmpty();
    } catch (IOException | Failure unreadable) {
      // Like any other file of a language that is passed over, it is left as it is.
      return false;
    }
  }

  @Override
  void start(List<Input> inputs, Function<Input, Optional<Language>> languageOf)
      throws IOException {
    changes = new FileChanges(terminal, write, paths, inputs);
    super.start(inputs, languageOf);
  }

  @Override
  boolean talksToUser() {
    return interactive;
  }

  private FileChanges changes() {
    return Objects.requireNonNull(changes);
  }

  @Override
  int process(Compiled compiled, Source source, Output out) throws IOException {
    if (changes().isRepeated(source)
        || !compiled.pattern().mayOccurIn(source.file().text())
        || source.isForeign()) {
      return Status.DONE;
    }
    if (source.statusOfLimits(out) != Status.DONE) {
      return Status.TROUBLE;
    }
    Rewrite rewrite = skipRefused ? compiled.rewrite().skippingRefused() : compiled.rewrite();
    List<RefusedEditException> skipped = new ArrayList<>();
    EditResult result;
    try {
      Document document = source.document();
      result =
          questions == null
              ? rewrite.apply(document)
              : rewrite.apply(document, questions.choose(source, compiled.rewrite(), skipped));
    } catch (RefusedEditException e) {
      String advice = skipRefused ? "" : " (--skip-refused rewrites its other matches)";
      out.complain(source.name() + ":" + e.getMessage() + "; the file is left alone" + advice);
      return Status.FAULT;
    }
    skipped.addAll(result.skipped());
    for (RefusedEditException refusal : skipped) {
      out.complain(source.name() + ":" + refusal.getMessage() + "; skipped");
    }
    boolean changed = !result.edits().isEmpty();
    if (changed) {
      changes().apply(source, result.document().text().toString(), out);
      if (write) {
        out.print("rewrote " + Escapes.printable(source.name()) + "\n");
      }
    }
    return !skipped.isEmpty() || check && changed ? Status.FAULT : Status.DONE;
  }

  @Override
  int finish(int status) {
    changes().finish();
    return status;
  }
}

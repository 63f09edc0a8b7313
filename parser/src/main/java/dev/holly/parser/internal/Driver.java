package dev.holly.parser.internal;

import dev.holly.parser.Grammar;
import dev.holly.parser.ParseOptions;
import dev.holly.syntax.SourceText;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a {@link Grammar} does, with the types that are no part of the API. */
public interface Driver {
  ParseResult parse(SourceText text, ParseOptions options, @Nullable Reuse reuse);

  /** Lets Holly's other modules reach the driver of a grammar. */
  final class Access {
    private static @Nullable Function<Grammar, Driver> reader;

    private Access() {}

    /** Grammar calls this as it is initialised, and so before there is any grammar to ask about. */
    public static void grant(Function<Grammar, Driver> driverOf) {
      reader = driverOf;
    }

    public static Driver of(Grammar grammar) {
      return Objects.requireNonNull(reader).apply(grammar);
    }
  }
}

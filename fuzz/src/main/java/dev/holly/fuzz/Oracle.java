package dev.holly.fuzz;

import dev.holly.incremental.Document;
import java.util.Optional;

/** A second opinion on each text, such as another parser's. */
@FunctionalInterface
public interface Oracle {
  /** Returns how a document differs from what it should be, if it does. */
  Optional<String> disagreement(Document document);
}

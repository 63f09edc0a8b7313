package dev.holly.ixml;

import dev.holly.fuzz.LanguageProperties;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The four promises with fewer tries, since three languages here share one module's time. */
interface BriefProperties extends LanguageProperties {
  @Override
  @Property(seed = "1", tries = 150)
  default void anyTextPrintsBack(@ForAll("soup") String text) {
    LanguageProperties.super.anyTextPrintsBack(text);
  }

  @Override
  @Property(seed = "2", tries = 3)
  default void editedSamplesMatchFreshParses(@ForAll long seed) {
    LanguageProperties.super.editedSamplesMatchFreshParses(seed);
  }

  @Override
  @Property(seed = "3", tries = 3)
  default void editedSoupMatchesFreshParses(@ForAll("soup") String text, @ForAll long seed) {
    LanguageProperties.super.editedSoupMatchesFreshParses(text, seed);
  }

  @Override
  @Property(seed = "4", tries = 1)
  default void anEditIsLocal(@ForAll long seed) {
    LanguageProperties.super.anEditIsLocal(seed);
  }
}

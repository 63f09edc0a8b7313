package dev.holly.ixml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.fuzz.EditChain;
import dev.holly.fuzz.Promises;
import dev.holly.incremental.Document;
import dev.holly.syntax.TextEdit;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RandomGrammarsTest {
  @Test
  void standardModeAgreesWithTheOracle() {
    int[] seen = new int[3];
    for (int seed = 0; seed < 250 * Material.SCALE; seed++) {
      RandomGrammar grammar = new RandomGrammar(seed);
      Ixml language = Ixml.compile(grammar.source);
      for (int i = 0; i < 12; i++) {
        String text = i % 2 == 0 ? grammar.text(5) : language.sentence(i, i / 2);
        text = text.substring(0, Math.min(text.length(), 10));
        Ixml.Result result = language.convert(text);
        int trees = grammar.trees(text);
        assertEquals(
            trees,
            !result.matched() ? 0 : result.ambiguous() ? 2 : 1,
            grammar.source + "on \"" + text + "\"");
        seen[trees]++;
      }
    }
    System.out.println("texts with no, one and more trees: " + Arrays.toString(seen));
    assertTrue(Arrays.stream(seen).allMatch(count -> count > 300));
  }

  @Test
  void whatOrderedModeMatchesIsASentence() {
    int matched = 0;
    for (int seed = 0; seed < 150 * Material.SCALE; seed++) {
      RandomGrammar grammar = new RandomGrammar(seed);
      Ixml ordered = Ixml.compile(grammar.source, Ixml.Mode.ORDERED);
      for (int i = 0; i < 12; i++) {
        String text = grammar.text(4);
        Ixml.Result result = ordered.convert(text);
        if (result.matched()) {
          matched++;
          int trees = grammar.trees(text);
          assertTrue(trees > 0, grammar.source + text);
          if (trees == 1) {
            assertEquals(Ixml.compile(grammar.source).toXml(text), result.xml(), grammar.source);
          }
        }
      }
    }
    assertTrue(matched > 150);
  }

  @ParameterizedTest
  @EnumSource(Ixml.Mode.class)
  void editsEqualFreshParses(Ixml.Mode mode) {
    long reused = 0;
    for (int seed = 0; seed < 12 * Material.SCALE; seed++) {
      // The brackets keep most conflicts short, so that there is something to reuse.
      String source = "all: (-'(', r0, -')'; '[', -all, ']')*.\n" + new RandomGrammar(seed).source;
      Ixml language = Ixml.compile(source, mode);
      Ixml part = Ixml.compile(new RandomGrammar(seed).source, mode);
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < 8; i++) {
        String item = part.sentence(i, 6);
        item = "(" + item.substring(0, Math.min(item.length(), 12)) + ")";
        text.append(language.convert(item).matched() ? "[" + item.repeat(5 + 4 * i) + "]" : "[]");
      }
      try {
        EditChain.run(
            language, text.toString(), List.of("a", "b", "c", " ", "(", ")", "[", "]"), seed, 12);
      } catch (AssertionError e) {
        throw new AssertionError(source + e.getMessage(), e);
      }
      reused +=
          Document.parse(language, text.toString())
              .edit(TextEdit.insert(0, "[]"))
              .statistics()
              .charactersReused();
    }
    assertTrue(reused > 2000, reused + " characters reused");
  }

  @ParameterizedTest
  @EnumSource(Ixml.Mode.class)
  void anyTextGetsALosslessTree(Ixml.Mode mode) {
    for (int seed = 0; seed < 80 * Material.SCALE; seed++) {
      RandomGrammar grammar = new RandomGrammar(seed);
      Ixml language = Ixml.compile(grammar.source, mode);
      for (int i = 0; i < 4; i++) {
        String text = grammar.text(16);
        try {
          Document document = Document.parse(language, text);
          Promises.checkLossless(document, text);
          assertEquals(language.convert(text).matched(), !document.hasErrors());
        } catch (AssertionError | RuntimeException e) {
          throw new AssertionError(grammar.source + "on \"" + text + "\": " + e, e);
        }
      }
    }
  }
}

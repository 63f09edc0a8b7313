package dev.holly.benchmarks;

import de.bottlecaps.markup.Blitz;
import dev.holly.ixml.Ixml;
import java.util.function.UnaryOperator;

/**
 * Turns one workload's text into XML with a compiled grammar, in a process of its own. It prints
 * Holly's µs and Markup Blitz's.
 */
public final class IxmlMeasurement {
  static final int SIZE = 200_000;

  private IxmlMeasurement() {}

  public static void main(String[] arguments) throws Exception {
    String grammar = IxmlWorkloads.grammar(arguments[0]);
    String text = IxmlWorkloads.text(arguments[0], SIZE);
    Timing.Work holly = converting("Holly", Ixml.compile(grammar)::toXml, text);
    Timing.Work blitz = converting("Markup Blitz", Blitz.generate(grammar)::parse, text);
    System.out.println(Timing.warmInTurns(holly, blitz, 3).line());
  }

  private static Timing.Work converting(String engine, UnaryOperator<String> toXml, String text) {
    String first = toXml.apply(text);
    if (first.contains("ixml:state=\"failed")) {
      throw new IllegalStateException(engine + " does not accept the text");
    }
    return () -> {
      if (toXml.apply(text).length() != first.length()) {
        throw new IllegalStateException(engine + " gives other XML for the same text");
      }
    };
  }
}

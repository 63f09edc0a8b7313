package dev.holly.ixml;

import dev.holly.ixml.internal.model.Ints;
import dev.holly.ixml.internal.model.Refusal;
import dev.holly.ixml.internal.model.RuleKind;
import dev.holly.ixml.internal.model.Rules;
import dev.holly.ixml.internal.notation.Element;
import dev.holly.ixml.internal.notation.GrammarChecks;
import dev.holly.ixml.internal.notation.GrammarSize;
import dev.holly.ixml.internal.notation.NotationGrammar;
import dev.holly.ixml.internal.notation.NotationReader;
import dev.holly.ixml.internal.notation.RuleReader;
import dev.holly.ixml.internal.notation.XmlFormReader;
import dev.holly.ixml.internal.ordered.OrderedProgram;
import dev.holly.ixml.internal.output.Fragments;
import dev.holly.ixml.internal.output.SentenceGenerator;
import dev.holly.ixml.internal.output.TreeEngine;
import dev.holly.ixml.internal.output.XmlText;
import dev.holly.ixml.internal.output.XmlWriter;
import dev.holly.ixml.internal.runtime.Budget;
import dev.holly.ixml.internal.runtime.Input;
import dev.holly.ixml.internal.runtime.Matcher;
import dev.holly.ixml.internal.standard.Tables;
import dev.holly.parser.DeepStack;
import dev.holly.parser.FragmentSyntax;
import dev.holly.parser.Grammar;
import dev.holly.parser.Language;
import dev.holly.parser.ParseOptions;
import dev.holly.parser.Sentences;
import dev.holly.parser.Vocabulary;
import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.SourceText;
import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.SyntaxNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * The language that an Invisible XML grammar describes. It is immutable and thread-safe.
 *
 * <pre>{@code
 * Ixml sums = Ixml.compile("sum: n++-'+'. n: ['0'-'9']+.");
 * String xml = sums.toXml("1+22");             // <sum><n>1</n><n>22</n></sum>
 * Document document = Document.parse(sums, "1+");
 * }</pre>
 */
public final class Ixml implements Language, Sentences {
  /** The steps that a parse may take beyond its allowance for each character. */
  public static final long DEFAULT_BUDGET = Budget.DEFAULT_STEPS;

  /** Compiling recurses through a grammar's groups, with several large frames for each. */
  private static final int STACK_LEVELS = 4 * ParseOptions.defaults().maxDepth();

  /** What the alternatives of a rule mean. */
  public enum Mode {
    /** As the standard has it: any of them may match. */
    STANDARD,
    /** As in a PEG: the first that matches wins, and repetition never gives back. */
    ORDERED
  }

  /**
   * The XML for a text.
   *
   * @param xml the document, or the standard's failure document
   * @param matched whether the text is a sentence of the grammar
   * @param ambiguous whether it has other trees as well
   */
  public record Result(String xml, boolean matched, boolean ambiguous) {}

  private final Rules rules;
  private final Matcher matcher;
  private final String name;
  private final List<String> extensions;
  private final long budget;
  private final XmlWriter.Tag[] tags;
  private final Grammar grammar;

  private Ixml(Rules rules, Matcher matcher, String name, List<String> extensions, long budget) {
    this.rules = rules;
    this.matcher = matcher;
    this.name = name.toLowerCase(Locale.ROOT);
    this.extensions = extensions.stream().map(text -> text.toLowerCase(Locale.ROOT)).toList();
    this.budget = budget;
    this.tags = rules.labels.stream().map(XmlWriter.Tag::new).toArray(XmlWriter.Tag[]::new);
    this.grammar = Grammar.of(RuleKind.DOCUMENT, new TreeEngine(rules, matcher, budget));
  }

  /**
   * Compiles a grammar, in ixml's notation or its XML form, in standard mode.
   *
   * @throws IxmlException if it is not valid
   */
  public static Ixml compile(String grammar) {
    return compile(grammar, Mode.STANDARD);
  }

  /**
   * Compiles a grammar, in ixml's notation or its XML form.
   *
   * @throws IxmlException if it is not valid
   */
  public static Ixml compile(String grammar, Mode mode) {
    Objects.requireNonNull(mode);
    return DeepStack.call(STACK_LEVELS, () -> build(grammar, mode));
  }

  private static Ixml build(String grammar, Mode mode) {
    Rules rules = RuleReader.read(read(grammar));
    Matcher matcher = mode == Mode.ORDERED ? new OrderedProgram(rules) : Tables.of(rules);
    if (matcher == null) {
      throw new IxmlException(
          GrammarSize.CODE,
          "the grammar needs more than 65,535 states or 40 million cells of tables; ordered mode needs none");
    }
    return new Ixml(rules, matcher, rules.names.get(0), List.of(), DEFAULT_BUDGET);
  }

  /**
   * Returns a grammar's XML form.
   *
   * @throws IxmlException if it is not valid, or has a character that XML cannot hold
   */
  public static String grammarToXml(String grammar) {
    try {
      return DeepStack.call(STACK_LEVELS, () -> read(grammar).toXml());
    } catch (XmlText.Unwritable e) {
      throw new IxmlException("D04", String.valueOf(e.getMessage()));
    }
  }

  private static Element read(String grammar) {
    SourceText text = SourceText.of(grammar);
    if (XmlFormReader.isXml(grammar)) {
      refuseIfLarge(GrammarSize.isTooLarge(grammar));
      try {
        Element ixml = XmlFormReader.read(grammar);
        refuseIfAny(GrammarChecks.check(ixml), text);
        return ixml;
      } catch (Refusal e) {
        throw new IxmlException(e.errors, e.text);
      }
    }
    SyntaxNode root = NotationGrammar.GRAMMAR.parse(grammar);
    refuseIfLarge(GrammarSize.excess(root).isPresent());
    ParseOptions options = ParseOptions.defaults();
    List<Diagnostic> errors = new ArrayList<>(Diagnostic.collect(root, options.maxDiagnostics()));
    // The checks make each element and drop it, so a huge grammar with errors is never held whole.
    errors.addAll(GrammarChecks.check(root, options));
    refuseIfAny(errors, text);
    return NotationReader.read(root);
  }

  private static void refuseIfLarge(boolean tooLarge) {
    if (tooLarge) {
      throw new IxmlException(GrammarSize.CODE, GrammarSize.MESSAGE);
    }
  }

  private static void refuseIfAny(List<Diagnostic> errors, SourceText text) {
    if (!errors.isEmpty()) {
      // A name may be undefined only because of another mistake, such as a rule defined twice.
      errors.sort(
          Comparator.comparing((Diagnostic error) -> error.code().equals("S02"))
              .thenComparingInt(error -> error.range().start()));
      throw new IxmlException(errors, text);
    }
  }

  /**
   * Returns the XML for a text, or the standard's failure document if it does not match.
   *
   * @throws IxmlException if the XML would not be well-formed, or the parse passes its budget
   */
  public String toXml(String text) {
    return convert(text).xml();
  }

  /** As {@link #toXml}, and says how the parse went. */
  public Result convert(String text) {
    try {
      if (text.length() > SourceText.MAX_LENGTH) {
        throw new Budget.Exceeded(
            "the text has more than " + SourceText.MAX_LENGTH + " characters");
      }
      Input input = new Input(rules, text);
      Matcher.Match match = matcher.match(input, new Budget(budget, input));
      if (match.mismatch() != null) {
        return new Result(XmlWriter.failure(rules, match.mismatch(), text), false, false);
      }
      Ints events = match.forest().events(match.value(), budget);
      XmlWriter writer = new XmlWriter(rules, tags, match.forest(), events, input);
      return new Result(writer.write(), true, writer.ambiguous);
    } catch (Budget.Exceeded e) {
      throw new IxmlException(Budget.CODE, String.valueOf(e.getMessage()));
    } catch (Refusal e) {
      throw new IxmlException(e.errors, e.text);
    }
  }

  /**
   * Returns this language with a name and file extensions. At first it has its first rule's name.
   */
  public Ixml withName(String newName, String... newExtensions) {
    return new Ixml(rules, matcher, newName, List.of(newExtensions), budget);
  }

  /** Returns this language with another budget than {@link #DEFAULT_BUDGET}. */
  public Ixml withBudget(long steps) {
    if (steps < 1) {
      throw new IllegalArgumentException("the budget must be at least 1 step");
    }
    return new Ixml(rules, matcher, name, extensions, steps);
  }

  /**
   * Returns the kind of the nodes that have a name in the XML.
   *
   * @throws IllegalArgumentException if no element or attribute has it
   */
  public SyntaxKind kind(String xmlName) {
    return rules.labels.stream()
        .map(Rules.Label::kind)
        .filter(kind -> kind.name().equals(xmlName))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no node is named `" + xmlName + "`"));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> extensions() {
    return extensions;
  }

  @Override
  public Grammar grammar() {
    return grammar;
  }

  @Override
  public <T> Optional<T> capability(Class<T> type) {
    if (type == Vocabulary.class) {
      Vocabulary vocabulary = () -> rules.words;
      return Optional.of(type.cast(vocabulary));
    }
    return type == FragmentSyntax.class
        ? Optional.of(type.cast(new Fragments(rules)))
        : Language.super.capability(type);
  }

  @Override
  public String sentence(long seed, int size) {
    return new SentenceGenerator(rules, seed).sentence(size, this::matches);
  }

  private boolean matches(String text) {
    try {
      Input input = new Input(rules, text);
      return matcher.match(input, new Budget(budget, input)).mismatch() == null;
    } catch (Budget.Exceeded e) {
      return false;
    }
  }
}

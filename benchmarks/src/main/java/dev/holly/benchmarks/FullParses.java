package dev.holly.benchmarks;

import dev.holly.parser.Languages;
import java.nio.file.Path;
import java.util.List;

/**
 * Times full parses of a language's corpus in a process of its own, in turns with each peer. For
 * each peer it prints Holly's MB/s and the peer's.
 */
public final class FullParses {
  /** Another parser. The slowest need a single turn, as noise cannot hide a gap so wide. */
  enum Peer {
    TREE_SITTER("tree-sitter", 5),
    BINDING("its JVM binding", 1),
    PPI("PPI", 1),
    JAVAC("javac's parser", 5),
    JAVA_PARSER("JavaParser", 3);

    final String title;
    private final int turns;

    Peer(String title, int turns) {
      this.title = title;
      this.turns = turns;
    }

    static List<Peer> of(String language) {
      return switch (language) {
        case "elixir" -> List.of(TREE_SITTER, BINDING);
        case "perl" -> List.of(TREE_SITTER, PPI);
        default -> List.of(TREE_SITTER, JAVAC, JAVA_PARSER);
      };
    }
  }

  private final String language;
  private final List<Path> files;
  private final JvmParsers parsers;

  private FullParses(String language) throws Exception {
    this.language = language;
    this.files = Samples.files(language);
    this.parsers = new JvmParsers(Languages.byName(language));
  }

  public static void main(String[] arguments) throws Exception {
    FullParses parses = new FullParses(arguments[0]);
    Timing.warmUp(parses.parsers::holly);
    for (Peer peer : Peer.of(arguments[0])) {
      System.out.println(parses.beside(peer).line());
    }
  }

  private Timing.Sides beside(Peer peer) throws Exception {
    if (peer == Peer.JAVAC) {
      Timing.warmUp(parsers::javac);
    } else if (peer == Peer.JAVA_PARSER) {
      Timing.warmUp(parsers::javaParser);
    }
    return Timing.inTurns(() -> speed(parsers::holly), () -> speed(peer), peer.turns);
  }

  private double speed(Peer peer) throws Exception {
    return switch (peer) {
      case TREE_SITTER ->
          new TreeSitterSuite(language).peer(files, "full").get("mb_per_s").asDouble();
      case PPI -> {
        String script = Tools.ROOT.resolve("benchmarks/peers/ppi.pl").toString();
        yield Double.parseDouble(Tools.run(List.of("perl", script), files));
      }
      case BINDING -> speed(parsers::binding);
      case JAVAC -> speed(parsers::javac);
      case JAVA_PARSER -> speed(parsers::javaParser);
    };
  }

  private double speed(Timing.Work parse) throws Exception {
    return Samples.bytes(files) / Timing.meanMicros(parse);
  }
}

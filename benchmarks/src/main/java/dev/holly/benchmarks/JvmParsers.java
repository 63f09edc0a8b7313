package dev.holly.benchmarks;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParserConfiguration;
import com.sun.source.util.JavacTask;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.treesitter.TSParser;
import org.treesitter.TSTree;
import org.treesitter.TreeSitterElixir;

/** Holly and its peers on the JVM, each parsing every text of a corpus to a whole tree. */
final class JvmParsers {
  final List<String> texts;
  private final Language language;
  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final JavaFileManager files = compiler.getStandardFileManager(null, null, null);

  /** Takes each result, so that the JIT cannot leave its making out. */
  @SuppressWarnings("unused")
  private volatile Object sink = "";

  JvmParsers(Language language) throws IOException, InterruptedException {
    this.language = language;
    this.texts = Samples.texts(language);
  }

  void holly() {
    for (String text : texts) {
      Document document = Document.parse(language, text);
      sink = document;
      sink = document.diagnostics();
    }
  }

  /** One task for all files, so that javac starts up only once. */
  void javac() throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    for (String text : texts) {
      sources.add(
          new SimpleJavaFileObject(
              URI.create("text:/T" + sources.size() + ".java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
              return text;
            }
          });
    }
    JavacTask task =
        (JavacTask)
            compiler.getTask(
                null, files, problem -> sink = problem, List.of("-proc:none"), null, sources);
    sink = task.parse();
  }

  /** Without its checks of the language level, and without the layout-preserving mode. */
  void javaParser() {
    JavaParser parser =
        new JavaParser(
            new ParserConfiguration().setLanguageLevel(ParserConfiguration.LanguageLevel.RAW));
    for (String text : texts) {
      sink = parser.parse(text);
    }
  }

  /** tree-sitter's JVM binding, for Elixir. */
  void binding() {
    try (TSParser parser = new TSParser()) {
      if (!parser.setLanguage(new TreeSitterElixir())) {
        throw new IllegalStateException("the binding refuses the grammar");
      }
      for (String text : texts) {
        try (TSTree tree = parser.parseString(null, text)) {
          sink = tree.getRootNode().getEndByte();
        }
      }
    }
  }
}

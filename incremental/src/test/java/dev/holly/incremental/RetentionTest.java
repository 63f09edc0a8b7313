package dev.holly.incremental;

import static dev.holly.incremental.Tiny.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.holly.parser.KindSet;
import dev.holly.parser.Language;
import dev.holly.parser.Lexer;
import dev.holly.parser.ParseOptions;
import dev.holly.parser.Parser;
import dev.holly.parser.UniqueNames;
import dev.holly.syntax.Category;
import dev.holly.syntax.GreenNode;
import dev.holly.syntax.SourceText;
import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.TextEdit;
import dev.holly.syntax.internal.Slice;
import dev.holly.syntax.internal.Token;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a document, and Holly itself, must not keep alive. */
class RetentionTest {
  private static final UniqueNames NAMES =
      new UniqueNames(KindSet.of(ROOT), KindSet.EMPTY, RetentionTest::name, "twice", "word");
  private static final Language CHECKED = new Tiny.Defined(LISTS.grammar(), NAMES::check);

  private static UniqueNames.Name name(GreenNode word) {
    return new UniqueNames.Name(word.text(), word.width());
  }

  /** The JIT holds a class while it compiles a method that has met it, so this may take a while. */
  static void assertCollected(Reference<?> reference) {
    for (int i = 0; i < 300 && reference.get() != null; i++) {
      LockSupport.parkNanos(i * 1_000_000L);
      System.gc();
    }
    assertNull(reference.get());
  }

  /** A plugin's language, with kinds of its own. */
  public static final class Plugin implements Runnable, SyntaxKind {
    @Override
    public void run() {
      Lexer letters =
          s -> {
            s.advance();
            return this;
          };
      Language language = language(letters, p -> deep(p, 200));
      Document.parse(language, "a".repeat(300)).edit(TextEdit.insert(1, "€")).diagnostics();
    }

    private static void deep(Parser p, int levels) {
      p.bump();
      if (levels > 0) {
        p.nested(q -> deep(q, levels - 1));
      }
    }

    @Override
    public String name() {
      return "LETTER";
    }

    @Override
    public int ordinal() {
      return 0;
    }

    @Override
    public Category category() {
      return Category.OTHER;
    }
  }

  /** Loads the tests' own classes anew, and shares Holly's. */
  private static final class PluginLoader extends URLClassLoader {
    PluginLoader() {
      super(
          new URL[] {Plugin.class.getProtectionDomain().getCodeSource().getLocation()},
          Plugin.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      boolean own = findResource(name.replace('.', '/') + ".class") != null;
      if (!own) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  private static Reference<ClassLoader> runPlugin() throws Exception {
    try (PluginLoader loader = new PluginLoader()) {
      Class<?> plugin = loader.loadClass(Plugin.class.getName());
      assertSame(loader, plugin.getClassLoader());
      ((Runnable) plugin.getConstructor().newInstance()).run();
      return new WeakReference<>(loader);
    }
  }

  @Test
  void aPluginsClassLoaderIsCollected() throws Exception {
    assertCollected(runPlugin());
  }

  /** Long enough not to be interned. */
  private static String longWords(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "x".repeat(40) + word(i) + " ")
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5000})
  void aDocumentThatLostMostOfItsTextLetsTheOldTreeGo(int kept) {
    Document document = Document.parse(CHECKED, longWords(2000));
    assertEquals(List.of(), document.diagnostics());
    Reference<GreenNode> tree = new WeakReference<>(document.root().green());
    document = document.edit(TextEdit.delete(kept, document.text().length()));
    assertCollected(tree);
    assertEquals(kept, document.changedRanges().get(0).end());
    assertExact(document, ParseOptions.defaults());
  }

  @Test
  void aLongTokenKeepsOnlyTheTextNearItAlive() throws ReflectiveOperationException {
    Document document = Document.parse(CHECKED, longWords(2000));
    GreenNode token = document.root().tokenAt(0).orElseThrow().green();
    Reference<SourceText> text = new WeakReference<>(document.text());
    Reference<Object> farPiece =
        new WeakReference<>(
            pieceOf(document.root().tokenAt(document.text().length() - 2).orElseThrow().green()));
    document = null;
    assertCollected(text);
    assertCollected(farPiece);
    assertEquals("x".repeat(40) + word(0), token.text());
  }

  private static Object pieceOf(GreenNode slice) throws ReflectiveOperationException {
    assertInstanceOf(Slice.class, slice);
    Field characters = Token.class.getDeclaredField("characters");
    characters.setAccessible(true);
    return characters.get(slice);
  }

  @Test
  void namesThatAreGoneAreNotKept() {
    // Only the tokens of an edit have strings of their own, which can be watched.
    Document document = Document.parse(CHECKED, "").edit(TextEdit.insert(0, longWords(2000)));
    Reference<String> last =
        new WeakReference<>(
            document.root().tokenAt(document.text().length() - 2).orElseThrow().text());
    while (document.text().length() > 10_000) {
      assertEquals(List.of(), document.diagnostics());
      int length = document.text().length();
      document = document.edit(TextEdit.delete(length - 5000, length));
    }
    assertCollected(last);
    assertExact(document, ParseOptions.defaults());
  }
}

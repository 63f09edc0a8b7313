package dev.holly.cli;

import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.toon.ToonLanguage;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which languages there are. */
final class LanguageOptions {
  @Option(names = "--plugin", paramLabel = "JAR", description = "Add the languages in a jar.")
  List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--indent",
      paramLabel = "N",
      description = "Spaces a level, in TOON (default: ${DEFAULT-VALUE}).")
  int indent = 2;

  @Mixin GrammarOptions grammar = new GrammarOptions();

  /** Returns the languages. That of a grammar comes first, and so wins its name and extensions. */
  Languages load() throws MalformedURLException {
    List<Language> all = new ArrayList<>(grammar.language().stream().toList());
    if (indent < 1) {
      throw new Failure("--indent must be at least 1");
    }
    for (Language language : withPlugins().all()) {
      all.add(language instanceof ToonLanguage ? new ToonLanguage(indent) : language);
    }
    return Languages.of(all);
  }

  private Languages withPlugins() throws MalformedURLException {
    if (plugins.isEmpty()) {
      return Languages.installed();
    }
    List<URL> urls = new ArrayList<>();
    for (Path plugin : plugins) {
      if (!Files.exists(plugin)) {
        throw new Failure(plugin + ": no such plugin");
      }
      urls.add(plugin.toUri().toURL());
    }
    ClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), Main.class.getClassLoader());
    List<Language> all = new ArrayList<>(Languages.load(loader).all());
    if (all.stream().noneMatch(language -> language.getClass().getClassLoader() == loader)) {
      throw new Failure(
          "no language in "
              + plugins
              + "; a plugin lists its own in META-INF/services/"
              + Language.class.getName());
    }
    // A plugin wins an extension that a built-in language has too.
    all.sort(Comparator.comparing(language -> language.getClass().getClassLoader() != loader));
    return Languages.of(all);
  }
}

package dev.holly.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.jgit.ignore.IgnoreNode;
import org.jspecify.annotations.Nullable;

/** The .gitignore files that hold in a folder, the nearest first. */
final class IgnoreRules {
  private static final IgnoreRules NONE = new IgnoreRules(null);

  private record Level(Path folder, IgnoreNode rules, IgnoreRules outer) {}

  private final @Nullable Level nearest;

  private IgnoreRules(@Nullable Level nearest) {
    this.nearest = nearest;
  }

  /**
   * Returns the rules of the folders above this one, up to the root of its repository if it has
   * one.
   */
  static IgnoreRules above(Path folder) throws IOException {
    Deque<Path> outer = new ArrayDeque<>();
    Path root = folder;
    while (!Files.exists(root.resolve(".git"))) {
      root = root.getParent();
      if (root == null) {
        return NONE;
      }
      outer.push(root);
    }
    IgnoreRules rules = NONE;
    for (Path path : outer) {
      rules = rules.enter(path);
    }
    return rules;
  }

  IgnoreRules enter(Path folder) throws IOException {
    Path file = folder.resolve(".gitignore");
    if (!Files.isRegularFile(file)) {
      return this;
    }
    IgnoreNode rules = new IgnoreNode();
    try (InputStream in = Files.newInputStream(file)) {
      rules.parse(in);
    }
    return new IgnoreRules(new Level(folder, rules, this));
  }

  boolean ignores(Path path, boolean isFolder) {
    for (Level level = nearest; level != null; level = level.outer.nearest) {
      String relative = level.folder.relativize(path).toString().replace(File.separatorChar, '/');
      Boolean verdict = level.rules.checkIgnored(relative, isFolder);
      if (verdict != null) {
        return verdict;
      }
    }
    return false;
  }
}

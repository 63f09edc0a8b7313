package dev.holly.cli;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** Turns the paths of a command line into files, in a stable order. */
final class FileFinder {
  private final Predicate<Path> wanted;
  private final List<Input> found = new ArrayList<>();

  private FileFinder(Predicate<Path> wanted) {
    this.wanted = wanted;
  }

  /** Returns the files named, and those in the folders named that are wanted and not ignored. */
  static List<Input> find(List<String> arguments, Predicate<Path> wanted) {
    FileFinder finder = new FileFinder(wanted);
    for (String argument : arguments) {
      finder.add(argument);
    }
    return finder.found;
  }

  private void add(String argument) {
    try {
      Path path = argument.equals("-") ? null : Path.of(argument);
      if (path != null && Files.isDirectory(path)) {
        Path real = path.toRealPath();
        walk(path, real, IgnoreRules.above(real));
      } else {
        found.add(new Input(argument, path, null));
      }
    } catch (IOException | InvalidPathException e) {
      found.add(new Input(argument, null, Failure.describe(e)));
    }
  }

  /** Links to folders are not followed, as in git, so there are no loops. */
  private void walk(Path folder, Path real, IgnoreRules inherited) {
    List<Path> entries = new ArrayList<>();
    IgnoreRules rules;
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      listing.forEach(entries::add);
      rules = inherited.enter(real);
    } catch (IOException | DirectoryIteratorException e) {
      found.add(new Input(folder.toString(), null, Failure.describe(e)));
      return;
    }
    Collections.sort(entries);
    for (Path entry : entries) {
      boolean isFolder = Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
      Path realEntry = real.resolve(entry.getFileName());
      if (entry.endsWith(".git") || rules.ignores(realEntry, isFolder)) {
        continue;
      }
      if (isFolder) {
        walk(entry, realEntry, rules);
      } else if (Files.isRegularFile(entry) && wanted.test(entry)) {
        found.add(new Input(entry.toString(), entry, null));
      }
    }
  }
}

package dev.holly.names;

import dev.holly.incremental.Document;
import dev.holly.syntax.Escapes;
import dev.holly.syntax.TextEdit;
import dev.holly.syntax.TreeCursor;
import java.util.List;
import java.util.Map;

/**
 * Compares each file before and after a rename: its tree, and what each mention of either name
 * means.
 */
final class RenameCheck {
  private final Session before;
  private final Session after;
  private final Map<String, List<TextEdit>> edits;
  private final String oldName;
  private final String newName;

  RenameCheck(
      Session before,
      Session after,
      Map<String, List<TextEdit>> edits,
      String oldName,
      String newName) {
    this.before = before;
    this.after = after;
    this.edits = edits;
    this.oldName = oldName;
    this.newName = newName;
  }

  void file(String file) {
    Source old = before.open(file).orElse(null);
    Source changed = after.open(file).orElse(null);
    if (old == null || changed == null) {
      return;
    }
    List<Mention> earlier = mentions(old);
    List<Mention> later = mentions(changed);
    if (edits.containsKey(file)
        && (!sameTree(old.document, changed.document) || earlier.size() != later.size())) {
      throw new RefusedRenameException(
          Escapes.excerpt(newName) + " is not a valid name here",
          file,
          edits.get(file).get(0).range());
    }
    for (int i = 0; i < earlier.size(); i++) {
      Mention mention = earlier.get(i);
      Meaning was = before.resolver.resolve(mention);
      Meaning is = after.resolver.resolve(later.get(i));
      if (!isSame(was, is)) {
        String reason =
            mention.use() == null
                ? "this would become one name with another "
                : "this would then mean another ";
        throw new RefusedRenameException(
            reason + Escapes.excerpt(later.get(i).name()), file, mention.range());
      } else if (clashes(later.get(i)) && !clashes(mention)) {
        throw new RefusedRenameException(
            "this would clash with another " + Escapes.excerpt(newName), file, mention.range());
      }
    }
  }

  private List<Mention> mentions(Source source) {
    List<Mention> both = source.mentions(oldName);
    both.addAll(source.mentions(newName));
    both.sort(Mention.IN_ORDER);
    return both;
  }

  private boolean isSame(Meaning was, Meaning is) {
    if (was instanceof Bound old && is instanceof Bound changed) {
      String file = old.part().source.file;
      return file.equals(changed.part().source.file) && moved(file, old.start()) == changed.start();
    }
    return was instanceof Meaning.Foreign ? is instanceof Meaning.Foreign : was.equals(is);
  }

  private int moved(String file, int offset) {
    int shift = 0;
    for (TextEdit edit : edits.getOrDefault(file, List.of())) {
      shift += edit.start() < offset ? edit.text().length() - edit.range().length() : 0;
    }
    return offset + shift;
  }

  /** Returns whether a definition has a twin that the language forbids, used or not. */
  private boolean clashes(Mention mention) {
    Declared declared = mention.declared();
    if (declared == null || !declared.name.equals(newName)) {
      return false;
    }
    Bound bound = new Bound(mention.part(), declared);
    String fullName = bound.fullName();
    Session session =
        bound.part().source == after.open(bound.part().source.file).orElse(null) ? after : before;
    if (fullName != null
        && session.exports(bound.part().source, fullName).stream()
            .flatMap(List::stream)
            .anyMatch(other -> overlap(bound, other))) {
      return true;
    }
    for (Site site = bound.site(); site != null; site = site.parent()) {
      boolean own = site == bound.site();
      for (Bound other : site.candidates(newName)) {
        boolean hidden =
            declared.unique
                && other.declared().unique
                && other.visibleFrom() <= Math.max(bound.start(), bound.visibleFrom());
        if (overlap(bound, other)
            && (hidden
                || own
                    && other.visibleFrom() == bound.visibleFrom()
                    && (declared.overloaded || other.declared().imported != null))) {
          return true;
        }
      }
      if (!declared.unique || site.scope.hasMembers) {
        break;
      }
    }
    return false;
  }

  private static boolean overlap(Bound one, Bound other) {
    Declared declared = one.declared();
    return !one.isSameAs(other)
        && other.declared().name.equals(declared.name)
        && (other.declared().fits(declared.namespace, declared.leastArguments)
            || declared.fits(other.declared().namespace, other.declared().leastArguments));
  }

  /** A keyword, two words or the wrong sort of name would each give other tokens. */
  private static boolean sameTree(Document old, Document changed) {
    TreeCursor one = old.root().cursor();
    TreeCursor other = changed.root().cursor();
    for (boolean more = true; more; ) {
      if (one.kind() != other.kind()
          || one.depth() != other.depth()
          || one.green().hasError() != other.green().hasError()) {
        return false;
      }
      boolean shared = one.green() == other.green();
      more = shared ? one.skip() : one.next();
      if (more != (shared ? other.skip() : other.next())) {
        return false;
      }
    }
    return true;
  }
}

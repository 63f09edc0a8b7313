package dev.holly.names;

import dev.holly.parser.scope.Namespace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks names up, in their own file and in any others that it is shown. It belongs to one thread.
 */
final class Resolver {
  /** How many imports, aliases and supertypes one look-up may pass through. */
  private static final int MAX_DEPTH = 64;

  /** Up to so many definitions of a name are compared one by one. */
  private static final int FEW = 16;

  /** What a look-up asks for. */
  record Wanted(String name, Namespace namespace, int arguments) {}

  /** Gives the definitions with a full name in the files other than one, file by file. */
  interface Elsewhere {
    List<List<Bound>> exports(Source asking, String fullName);
  }

  private final Elsewhere elsewhere;
  private final IdentityHashMap<List<Bound>, Namesakes> namesakes = new IdentityHashMap<>(2);
  private int depth;

  Resolver(Elsewhere elsewhere) {
    this.elsewhere = elsewhere;
  }

  /** Returns what a mention means. All mentions of one name get the same definition. */
  Meaning resolve(Mention mention) {
    Declared declared = mention.declared();
    return declared != null
        ? first(new Bound(mention.part(), declared))
        : resolve(mention.part(), Objects.requireNonNull(mention.use()));
  }

  Meaning resolve(Part part, Use use) {
    // A long qualified name is resolved from its start, so that nothing recurses.
    Deque<Use> chain = new ArrayDeque<>();
    for (Use link = use; link != null && part.known(link) == null; link = link.qualifier) {
      chain.push(link);
    }
    if (depth >= MAX_DEPTH) {
      return chain.isEmpty() ? Objects.requireNonNull(part.known(use)) : Meaning.Unknown.OWNER;
    }
    depth++;
    for (Use link : chain) {
      // A class that extends its own member finds this while that is being looked up.
      part.remember(link, Meaning.Unknown.OWNER);
      Meaning meaning = lookUp(part, link);
      part.remember(link, meaning instanceof Bound bound ? first(bound) : meaning);
    }
    depth--;
    return Objects.requireNonNull(part.known(use));
  }

  private Meaning lookUp(Part part, Use use) {
    if (use.lookup == Use.Lookup.NOWHERE || use.name.isEmpty()) {
      return Meaning.Unknown.OWNER;
    }
    Meaning owner = use.lookup == Use.Lookup.OUTWARD ? null : ownerOf(part, use);
    if (owner instanceof Meaning.Unknown) {
      return Meaning.Unknown.OWNER;
    }
    Site site = part.site(use.scope);
    for (Namespace namespace : use.namespaces) {
      Wanted wanted = new Wanted(use.name, namespace, use.arguments);
      Site self = use.lookup == Use.Lookup.IN_SELF ? self(site) : null;
      Meaning found = self == null ? null : among(self, wanted, false, new HashSet<>());
      if (found == null) {
        found =
            owner == null
                ? outward(site, wanted, part.offset + use.seenFrom)
                : member(part.source, owner, wanted, false, new HashSet<>());
      }
      if (found != null) {
        return found;
      }
    }
    if (use.unknownIfNotFound) {
      return Meaning.Unknown.OWNER;
    }
    String ownerName = owner == null ? "" : fullName(owner);
    return new Meaning.Foreign(Bound.join(ownerName == null ? "" : ownerName, use.name));
  }

  /** Returns the thing whose member a qualified use is. */
  Meaning ownerOf(Part part, Use use) {
    if (use.lookup == Use.Lookup.IN_SELF) {
      // A class without a name has nothing exported to it, and no full name is like this one.
      return new Meaning.Foreign(Objects.requireNonNullElse(part.site(use.scope).ownerName(), "?"));
    }
    return use.qualifier == null
        ? new Meaning.Foreign(use.owner)
        : withMembers(resolve(part, use.qualifier));
  }

  /** Follows aliases and declared types to something that can have members. */
  Meaning withMembers(Meaning start) {
    Meaning meaning = start;
    for (int steps = 0;
        meaning instanceof Bound bound && bound.declared().members == null;
        steps++) {
      Use type = bound.declared().type;
      if (type == null) {
        // A package or a module can be defined in one place, and get members in others.
        boolean open =
            bound.declared().exportedTo != null
                && bound.declared().mostArguments == Declared.ANY_ARITY;
        return open ? bound : Meaning.Unknown.OWNER;
      } else if (steps == MAX_DEPTH) {
        return Meaning.Unknown.OWNER;
      }
      meaning = resolve(bound.part(), type);
    }
    return meaning;
  }

  static @Nullable String fullName(Meaning meaning) {
    return meaning instanceof Bound bound
        ? bound.fullName()
        : meaning instanceof Meaning.Foreign foreign ? foreign.fullName() : null;
  }

  static @Nullable Site self(Site from) {
    Site site = from;
    while (site != null && !site.scope.hasMembers) {
      site = site.parent();
    }
    return site;
  }

  private @Nullable Meaning outward(Site from, Wanted wanted, int position) {
    boolean inPackage = false;
    boolean hidden = false;
    for (Site site = from; site != null; site = site.parent()) {
      Meaning found = hidden ? null : inFile(site.candidates(wanted.name), wanted, position, false);
      hidden |= site.scope.hidden.contains(wanted.namespace);
      String packageName = site.scope.packageName;
      if (found == null && packageName != null && !inPackage) {
        inPackage = true;
        found = exported(site.part.source, packageName, wanted);
      }
      if (found == null && !site.imports().isEmpty()) {
        found = imported(site, wanted, position, new HashSet<>());
      }
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private @Nullable Meaning member(
      Source asking, Meaning owner, Wanted wanted, boolean onlyExported, Set<Site> seen) {
    if (owner instanceof Bound bound && bound.declared().members != null) {
      Meaning found =
          among(bound.part().site(bound.declared().members), wanted, onlyExported, seen);
      if (found != null) {
        return found;
      }
    }
    String name = fullName(owner);
    return name == null ? null : exported(asking, name, wanted);
  }

  /** Looks among a scope's own members, and those that it inherits. */
  private @Nullable Meaning among(
      Site members, Wanted wanted, boolean onlyExported, Set<Site> seen) {
    if (!seen.add(members) || seen.size() > 4 * MAX_DEPTH) {
      return null;
    }
    Meaning found =
        inFile(members.candidates(wanted.name), wanted, Integer.MAX_VALUE, onlyExported);
    // What a scope imports from some offset on is not inherited by others.
    return found != null ? found : imported(members, wanted, Declared.EVERYWHERE, seen);
  }

  private @Nullable Meaning imported(Site site, Wanted wanted, int position, Set<Site> seen) {
    Meaning found = null;
    for (Site.Import each : site.imports()) {
      Included included = each.included();
      boolean visible =
          included.visibleFrom == Declared.EVERYWHERE
              || each.part().offset + included.visibleFrom <= position;
      if (!visible || !included.admits(wanted.name, wanted.namespace, wanted.arguments)) {
        continue;
      }
      Source asking = each.part().source;
      Meaning owner = withMembers(resolve(each.part(), included.owner));
      if (included.list != null
          && member(
                  asking,
                  owner,
                  new Wanted(wanted.name, included.list, Declared.ANY_ARITY),
                  true,
                  new HashSet<>())
              == null) {
        continue;
      }
      Meaning member = member(asking, owner, wanted, true, seen);
      if (found == null) {
        found = member;
      } else if (member != null
          && !(member instanceof Bound other
              && found instanceof Bound one
              && one.isSameAs(other))) {
        return Meaning.Unknown.OVERLOAD;
      }
    }
    return found;
  }

  private @Nullable Meaning exported(Source asking, String owner, Wanted wanted) {
    String name = Bound.join(owner, wanted.name);
    Meaning own =
        inFile(asking.exports().getOrDefault(name, List.of()), wanted, Integer.MAX_VALUE, false);
    if (own != null) {
      return own;
    }
    List<Bound> others = new ArrayList<>();
    for (List<Bound> ofOneFile : elsewhere.exports(asking, name)) {
      others.addAll(contenders(ofOneFile, Integer.MAX_VALUE));
    }
    return choose(others, wanted, Integer.MAX_VALUE, false);
  }

  /** Picks among the definitions that one file has of a name. */
  private @Nullable Meaning inFile(
      List<Bound> definitions, Wanted wanted, int position, boolean onlyExported) {
    return choose(contenders(definitions, position), wanted, position, onlyExported);
  }

  /** Leaves out, of one file's definitions, those that cannot matter from a position. */
  private List<Bound> contenders(List<Bound> candidates, int position) {
    return candidates.size() <= FEW
        ? candidates
        : namesakes.computeIfAbsent(candidates, Namesakes::new).contenders(position);
  }

  /** Picks the latest definition that is visible at a position, and of equals the first. */
  private static @Nullable Meaning choose(
      List<Bound> candidates, Wanted wanted, int position, boolean onlyExported) {
    Bound best = null;
    boolean tied = false;
    for (Bound candidate : candidates) {
      Declared declared = candidate.declared();
      if (!declared.name.equals(wanted.name)
          || !declared.fits(wanted.namespace, wanted.arguments)
          || candidate.visibleFrom() > position
          || onlyExported && !declared.exported) {
        continue;
      }
      if (best == null || candidate.visibleFrom() > best.visibleFrom()) {
        best = candidate;
        tied = false;
      } else if (candidate.visibleFrom() == best.visibleFrom() && !candidate.isSameAs(best)) {
        tied |= differ(best, candidate);
        if (candidate.start() < best.start()) {
          best = candidate;
        }
      }
    }
    return tied ? Meaning.Unknown.OVERLOAD : best;
  }

  private static boolean differ(Bound one, Bound other) {
    return one.declared().overloaded
        || other.declared().overloaded
        || one.part().source != other.part().source
        || one.declared().mostArguments != other.declared().mostArguments;
  }

  /**
   * Returns the definition that stands for all those of one name. An import stands for its target.
   */
  private Bound first(Bound bound) {
    Declared declared = bound.declared();
    if (declared.imported != null) {
      return resolve(bound.part(), declared.imported) instanceof Bound target ? target : bound;
    } else if (declared.overloaded) {
      return bound;
    }
    String fullName = declared.exportedTo == null ? null : bound.fullName();
    List<Bound> candidates =
        fullName == null
            ? bound.site().candidates(declared.name)
            : bound.part().source.exports().getOrDefault(fullName, List.of());
    Bound first = bound;
    for (Bound other : contenders(candidates, bound.visibleFrom())) {
      if (other.start() < first.start()
          && other.visibleFrom() == bound.visibleFrom()
          && other.declared().name.equals(declared.name)
          && other.declared().namespace.equals(declared.namespace)
          && other.declared().imported == null
          && !differ(bound, other)) {
        first = other;
      }
    }
    return first;
  }
}

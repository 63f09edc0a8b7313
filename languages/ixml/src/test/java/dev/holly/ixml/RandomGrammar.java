package dev.holly.ixml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** A small random grammar over a, b and c, which also counts a text's trees in the naive way. */
final class RandomGrammar {
  /** A rule's index, or the characters that a terminal matches. */
  private record Item(int rule, String characters) {}

  private final Random random;
  private final int named;
  private final List<List<List<Item>>> rules = new ArrayList<>();
  final String source;

  RandomGrammar(long seed) {
    random = new Random(seed);
    named = 1 + random.nextInt(4);
    for (int rule = 0; rule < named; rule++) {
      rules.add(new ArrayList<>());
    }
    StringBuilder text = new StringBuilder();
    for (int rule = 0; rule < named; rule++) {
      text.append(rule > 0 && random.nextInt(3) == 0 ? "-r" : "r").append(rule).append(": ");
      text.append(alternatives(rules.get(rule), 0)).append(".\n");
    }
    source = text.toString();
  }

  private String alternatives(List<List<Item>> into, int depth) {
    StringJoiner all = new StringJoiner("; ");
    for (int a = 1 + random.nextInt(3); a > 0; a--) {
      List<Item> items = new ArrayList<>();
      StringJoiner terms = new StringJoiner(", ");
      for (int t = random.nextInt(12) == 0 ? 6 : random.nextInt(4); t > 0; t--) {
        terms.add(term(items, depth));
      }
      into.add(items);
      all.add(terms.toString());
    }
    return all.toString();
  }

  /** Repetition is spelled out with rules as the specification's hints do it. */
  private String term(List<Item> items, int depth) {
    String text = factor(items, depth);
    int form = random.nextInt(16);
    if (form > 4) {
      return text;
    }
    List<Item> more = new ArrayList<>();
    String separator = form > 2 ? factor(more, depth) : "";
    Item item = items.remove(items.size() - 1);
    if (form > 0) {
      more.add(item);
      more.add(new Item(rules.size(), null));
      item = helper(List.of(List.of(item, helper(List.of(List.of(), more)))));
    }
    items.add(form == 2 || form == 4 ? item : helper(List.of(List.of(), List.of(item))));
    return text + List.of("?", "*", "+", "**", "++").get(form) + " " + separator;
  }

  private Item helper(List<List<Item>> alternatives) {
    rules.add(alternatives);
    return new Item(rules.size() - 1, null);
  }

  private String factor(List<Item> items, int depth) {
    int form = random.nextInt(depth > 0 ? 11 : 12);
    if (form < 4) {
      int rule = random.nextInt(named);
      items.add(new Item(rule, null));
      return "r" + rule;
    } else if (form < 11) {
      String characters = List.of("a", "a", "b", "b", "c", " ", "ab").get(form - 4);
      items.add(new Item(-1, characters));
      return (characters.equals(" ") || random.nextInt(4) == 0 ? "-['" : "['") + characters + "']";
    }
    List<List<Item>> group = new ArrayList<>();
    items.add(helper(group));
    return "(" + alternatives(group, depth + 1) + ")";
  }

  String text(int maxLength) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(maxLength + 1); i > 0; i--) {
      text.append("aaabbc ".charAt(random.nextInt(7)));
    }
    return text.toString();
  }

  /** Returns 0, 1, or 2 for more, by counting for every span until nothing changes. */
  int trees(String text) {
    int n = text.length();
    int[][][] counts = new int[rules.size()][n + 1][n + 1];
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int from = n; from >= 0; from--) {
        for (int rule = rules.size() - 1; rule >= 0; rule--) {
          int[] total = new int[n + 1];
          for (List<Item> items : rules.get(rule)) {
            int[] ways = ways(items, text, from, counts);
            Arrays.setAll(total, to -> Math.min(2, total[to] + ways[to]));
          }
          changed |= !Arrays.equals(total, counts[rule][from]);
          counts[rule][from] = total;
        }
      }
    }
    return counts[0][0][n];
  }

  private static int[] ways(List<Item> items, String text, int from, int[][][] counts) {
    int[] ways = new int[text.length() + 1];
    ways[from] = 1;
    for (Item item : items) {
      int[] next = new int[ways.length];
      for (int at = from; at < ways.length; at++) {
        for (int to = at; ways[at] > 0 && to < ways.length; to++) {
          int here =
              item.rule >= 0
                  ? counts[item.rule][at][to]
                  : to == at + 1 && item.characters.indexOf(text.charAt(at)) >= 0 ? 1 : 0;
          next[to] = Math.min(2, next[to] + ways[at] * here);
        }
      }
      ways = next;
    }
    return ways;
  }
}

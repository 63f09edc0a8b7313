package dev.holly.perl;

import static dev.holly.perl.PerlKind.BACKSLASH;
import static dev.holly.perl.PerlKind.L_PAREN;

import dev.holly.parser.Parser;
import dev.holly.parser.Problem;
import dev.holly.parser.Scanner;

/** Reports what has the shape of Perl, but is refused by perl whatever has been imported. */
final class Mistakes {
  /** Longer than the name of any Unicode character. */
  private static final int MAX_BRACED_ESCAPE = 128;

  private Mistakes() {}

  /** Checks the next token, which a declaration names. */
  static void checkDeclared(Parser p, boolean lexical) {
    String text = p.nextText();
    String complaint = null;
    if (!p.at(Terms.VARIABLES)) {
      boolean allowed = p.at(L_PAREN) || p.at(BACKSLASH) || p.at(Lists.COMMAS);
      complaint = allowed || text.equals("undef") ? null : " is not a variable to declare";
    } else if (text.length() > 2 && text.indexOf(':') > 0) {
      complaint = " is in a package, and cannot be declared";
    } else if (lexical && isSpecial(text)) {
      complaint = " is always global; use `local`";
    }
    if (complaint != null) {
      p.error(Problem.error("invalid-declaration", Problem.quote(text) + complaint));
    }
  }

  private static boolean isSpecial(String variable) {
    char first = variable.charAt(1);
    return first == '_'
        ? variable.length() == 2
        : first < 0x80 && first > ' ' && first != '{' && !Chars.isLetter(first);
  }

  /** Checks the escape whose backslash the scanner has just consumed. */
  static void checkEscape(Scanner s, Fence fence) {
    int letter = s.peek();
    if (letter != 'x' && letter != 'N' && letter != 'o' || letter == fence.close()) {
      return;
    }
    int at = 1;
    if (s.peek(at) == '{') {
      while (at < MAX_BRACED_ESCAPE && !endsEscape(s.peek(at), fence)) {
        at++;
      }
    }
    if (at == 1 ? letter != 'x' : s.peek(at) != '}' && at < MAX_BRACED_ESCAPE) {
      String escape = "`\\" + (char) letter + "`";
      String complaint = at == 1 ? " needs braces after it" : " lacks its closing `}`";
      s.error(s.length() - 1, Problem.error("invalid-escape", escape + complaint));
    }
  }

  private static boolean endsEscape(int c, Fence fence) {
    return c == '}' || c == fence.close() || c == Scanner.END;
  }

  /** Reports the dollar sign that the scanner has just consumed. */
  static void finalDollar(Scanner s) {
    s.error(
        s.length() - 1,
        Problem.error("invalid-interpolation", "a `$` at the end of a string names no variable")
            .fix("escape it", "\\$"));
  }
}

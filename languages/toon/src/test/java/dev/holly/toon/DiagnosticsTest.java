package dev.holly.toon;

import dev.holly.fuzz.MarkedSource;
import dev.holly.parser.Languages;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
  private static MarkedSource parse(String marked) {
    return MarkedSource.parse(Languages.byName("toon"), marked);
  }

  @Test
  void correctsTheLengthOfEveryForm() {
    parse("a[‸3]: 1,2").hasDiagnostics("wrong-length").fixesTo("a[2]: 1,2");
    parse("a[‸0]:\n  - 1").hasDiagnostics("wrong-length").fixesTo("a[1]:\n  - 1");
    parse("[‸99999999999999999999|]{x}:\n  1")
        .hasDiagnostics("wrong-length")
        .fixesTo("[1|]{x}:\n  1");
    parse("a[‸2:]{x}:\n  k: 1").hasDiagnostics("wrong-length").fixesTo("a[1:]{x}:\n  k: 1");
    parse("a[‸]: 1,2").hasDiagnostics("invalid-length").fixesTo("a[2]: 1,2");
    parse("a[‸02]: 1,2").hasDiagnostics("invalid-length").fixesTo("a[2]: 1,2");
  }

  @Test
  void reportsEveryErrorOfAFile() {
    parse(
            """
            a[‸3]{x,y}:
              ‸1
            ‸
              1,2‸,3
            b: "‸\\q"
            c: ‸"open
            d‸
            e‸ 1
            ‸b: 2
            f:
            ‸   g: 1
            """)
        .hasDiagnostics(
            "wrong-length",
            "wrong-width",
            "blank-line",
            "wrong-width",
            "invalid-escape",
            "unclosed-string",
            "missing-colon",
            "missing-colon",
            "duplicate-key",
            "bad-indentation");
  }

  @Test
  void oneLineOutOfPlaceIsOneError() {
    parse("a:\n‸   b:\n    c: 1\n  d: 2")
        .hasDiagnostics("bad-indentation")
        .fixesTo("a:\n  b:\n    c: 1\n  d: 2");
    parse("a: 1\n‸  b: 2").hasDiagnostics("bad-indentation").fixesTo("a: 1\nb: 2");
    parse("a:\n‸\t\tb: 2").hasDiagnostics("bad-indentation").fixesTo("a:\n  b: 2");
    parse("\uFEFF‸  a: 1").hasDiagnostics("bad-indentation").fixesTo("\uFEFFa: 1");
    parse("a: 1\n‸\t\nb: 2").hasDiagnostics("bad-indentation");
  }

  @Test
  void aBadLineLeavesTheRestOfItsTableAlone() {
    parse("t[2]{a,b}:\n  ‸http://x,1\n  y,2")
        .hasDiagnostics("not-a-row")
        .fixesTo("t[2]{a,b}:\n  \"http://x\",1\n  y,2");
    parse("t[1]{a,b}:\n  1,2\n  ‸next: 1").hasDiagnostics("not-a-row");
    parse("t[2]{a,b}:\n  ‸\"x,1\n  y,2").hasDiagnostics("unclosed-string");
    parse("t[1]{a,b}‸\n  1,2").hasDiagnostics("missing-colon").fixesTo("t[1]{a,b}:\n  1,2");
    parse("t[1|]{a‸,b}:\n  1|2").hasDiagnostics("wrong-delimiter").fixesTo("t[1|]{a|b}:\n  1|2");
    parse("t[2:]{a}:\n  k‸ 1\n  l: 2")
        .hasDiagnostics("missing-colon")
        .fixesTo("t[2:]{a}:\n  k: 1\n  l: 2");
    parse("t[2]:\n  ‸x\n  ‸-y")
        .hasDiagnostics("missing-hyphen", "missing-hyphen")
        .fixesTo("t[2]:\n  - x\n  - y");
  }

  @Test
  void findsTheOtherErrors() {
    parse("a‸ [1]: x").hasDiagnostics("invalid-header").fixesTo("a[1]: x");
    parse("a[0]{x,‸x}:").hasDiagnostics("duplicate-field");
    parse("a: 1\n‸[1]: x").hasDiagnostics("missing-key");
    parse("[1]: x\n‸a: 1").hasDiagnostics("trailing-content");
    parse("a: \"x\"‸y").hasDiagnostics("text-after-string");
    parse("a: \"‸\\ud83d\\ude00\"").hasDiagnostics("invalid-escape").fixesTo("a: \"😀\"");
    parse("a: ‸\uDCFF\n# ‸\uDCFE").hasDiagnostics("invalid-encoding", "invalid-encoding");
    parse("t[2:]{a}:\n  k: 1\n  ‸\"\\u006b\": 2").hasDiagnostics("duplicate-key");
  }

  @Test
  void leavesAreBareTokens() {
    parse("t[1]{a,b{c}}:\n  1,x\nu:\n  v: []")
        .hasShape(
            "(OBJECT (FIELD t (TABLE (HEADER [ 1 ] (COLUMNS { (COLUMN a) , (COLUMN b (COLUMNS { (COLUMN c) })) }) :) (ROW 1 , x)))"
                + " (FIELD u : (OBJECT (FIELD v : (EMPTY_ARRAY [ ])))))");
  }
}

package dev.holly.json;

import dev.holly.fuzz.Fuzzer;
import dev.holly.fuzz.LanguageProperties;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import java.util.List;
import net.jqwik.api.Example;

class JsonPropertiesTest implements LanguageProperties {
  @Override
  public Language language() {
    return Languages.byName("json");
  }

  @Override
  public List<String> samples() {
    return List.of(
        repeated(40), "[" + "[1, -2.5e3, true, null, \"\\u00e9\\n\"],\n".repeat(150) + "{}]");
  }

  @Override
  public List<String> fragments() {
    return List.of(
        "{", "}", "[", "]", ",", ":", "\"", "\"a\"", "true", "-1.5e3", "\\u", "/*", "*/", "//");
  }

  @Override
  public String repeated(int parts) {
    return "{"
        + "\n  \"x\": {\"list\": [1, 2, {\"deep\": [false]}], \"text\": \"x y\"},".repeat(parts)
        + "\"z\": 0}";
  }

  /** The three dialects are one grammar, so they share the usual number of edits. */
  @Example
  @Override
  public void theFuzzerFindsNothing() {
    Fuzzer.of(language(), samples())
        .withFragments(fragments())
        .withEdits(700L * Integer.getInteger("holly.scale", 1))
        .check();
  }
}

package dev.holly.json;

import dev.holly.fuzz.LanguageProperties;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import java.util.List;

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
}

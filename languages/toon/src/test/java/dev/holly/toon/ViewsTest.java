package dev.holly.toon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.holly.incremental.Document;
import dev.holly.parser.Symbol;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ViewsTest {
  private final Document document = Document.parse(new ToonLanguage(), ToonPropertiesTest.SAMPLE);
  private final Value.Fields root = (Value.Fields) Value.of(document.root());

  @Test
  void readsATable() {
    Value.Table table = (Value.Table) root.get("lines").orElseThrow();
    assertEquals(OptionalInt.of(2), table.header().length());
    assertEquals("h", table.header().columns().get(1).columns().get(1).name());
    assertEquals("a, b", table.rows().get(1).cells().get(3).text());
    Value.KeyedTable stock = (Value.KeyedTable) root.get("stock").orElseThrow();
    assertEquals('\t', stock.header().delimiter());
    assertEquals("{A1={left=3, ok=true}, B 2={left=0, ok=null}}", String.valueOf(stock.toJava()));
    assertEquals(List.of("a", "b|c", ""), root.get("tags").orElseThrow().toJava());
  }

  @Test
  void worksOnHalfTypedText() {
    for (int end = 0; end <= ToonPropertiesTest.SAMPLE.length(); end++) {
      String text = ToonPropertiesTest.SAMPLE.substring(0, end);
      assertNotNull(Value.of(new ToonLanguage().grammar().parse(text)).toJava(), text);
    }
  }

  @Test
  void outlinesKeysWithTheirHeaders() {
    List<Symbol> outline = document.outline();
    assertEquals(
        List.of("id", "a key", "customer", "none", "empty", "tags", "lines", "stock", "mixed"),
        outline.stream().map(Symbol::name).toList());
    assertEquals("[2]{sku,size{w,h},note}", outline.get(6).detail());
    assertEquals("B 2", outline.get(7).children().get(1).name());
  }
}

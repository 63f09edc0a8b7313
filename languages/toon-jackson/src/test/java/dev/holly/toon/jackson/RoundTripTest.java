package dev.holly.toon.jackson;

import static dev.holly.toon.jackson.Decoders.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.holly.conformance.Scale;
import dev.holly.toon.jackson.Decoders.Options;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RoundTripTest {
  private final ToonMapper toon = new ToonMapper();

  @Test
  void generatedValuesSurvive() {
    Random random = new Random(1);
    RandomData data = new RandomData(random);
    for (int i = 0; i < 3000 * Scale.FACTOR; i++) {
      Options options = Options.random(random);
      ToonMapper mapper = options.mapper();
      JsonNode value = data.value();
      String text = mapper.writeValueAsString(value);
      JsonNode back = mapper.readTree(mapper.writeValueAsBytes(value));
      // A table gives every row the key order of its first. All other order is in the text.
      assertEquals(unordered(value), unordered(back), text);
      assertEquals(text, mapper.writeValueAsString(back));
      assertEquals(exact(back), exact(tree(text, options)), text);
    }
  }

  @Test
  void theTreeAndTheStreamAgreeOnDamagedText() {
    Random random = new Random(2);
    RandomData data = new RandomData(random);
    for (int i = 0; i < 6000 * Scale.FACTOR; i++) {
      Options options =
          new Options(true, 1 + random.nextInt(3), Options.random(random).delimiter());
      String text = data.damage(options.mapper().writeValueAsString(data.value()));
      if (!Pattern.compile("[0-9]e[+-]?[0-9]{9}").matcher(text).find()) {
        assertEquals(exact(stream(text, options)), exact(tree(text, options)), text);
      }
    }
  }

  record Place(String city, double latitude) {}

  record User(long id, String name, Place place, LocalDate born, boolean admin) {}

  record Team(
      String title, List<User> users, Map<String, Place> offices, List<List<Integer>> grid) {}

  @Test
  void recordsSurviveInFieldOrder() {
    Place oslo = new Place("Oslo", 59.9);
    Team team =
        new Team(
            "a: b",
            List.of(
                new User(1, "Ada", oslo, LocalDate.of(1815, 12, 10), true),
                new User(Long.MIN_VALUE, "007", oslo, LocalDate.of(1920, 1, 1), false)),
            new TreeMap<>(Map.of("main", oslo, "side", new Place("", 0))),
            List.of(List.of(1, 2), List.of()));
    String text = toon.writeValueAsString(team);
    assertEquals(
        """
        title: "a: b"
        users[2]{id,name,place{city,latitude},born,admin}:
          1,Ada,Oslo,59.9,1815-12-10,true
          -9223372036854775808,"007",Oslo,59.9,1920-01-01,false
        offices[2:]{city,latitude}:
          main: Oslo,59.9
          side: "",0
        grid[2]:
          - [2]: 1,2
          - [0]:""",
        text);
    assertEquals(team, toon.readValue(text, Team.class));
  }

  @JsonPropertyOrder({"zeta", "alpha", "data"})
  public static class Bean {
    public float zeta;
    public char[] alpha;
    public byte[] data;
  }

  @Test
  void beansSurviveInFieldOrder() {
    String text = "zeta: 0.1\nalpha: some text\ndata: AQID";
    assertEquals(text, toon.writeValueAsString(toon.readValue(text, Bean.class)));
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
  @JsonSubTypes(@JsonSubTypes.Type(Price.class))
  interface Typed {}

  record Price(BigDecimal exact, Object loose, String note) implements Typed {}

  @Test
  void bufferedValuesKeepTheirDigits() {
    assertEquals(
        new Price(new BigDecimal("0.10000000000000000001"), 2.5, "x"),
        toon.readValue(
            "exact: 0.10000000000000000001\nloose: 2.5\nnote: x\ntype: Price", Typed.class));
  }

  @Test
  void numbersTakeTheSmallestTypeThatLosesNothing() {
    String text =
        "[8]: 7,2147483648,9223372036854775807,9223372036854775808,0.1,0.30000000000000004,0.30000000000000005,1e+400";
    List<Object> expected =
        List.of(
            7,
            2147483648L,
            Long.MAX_VALUE,
            BigInteger.TWO.pow(63),
            0.1,
            0.1 + 0.2,
            new BigDecimal("0.30000000000000005"),
            new BigDecimal("1e400"));
    assertEquals(expected, toon.readValue(text, Object.class));
    assertEquals(text, toon.writeValueAsString(toon.readTree(text)));
    assertEquals(0.0, toon.readValue("-0.0", Object.class));
  }

  @Test
  void numbersAreWrittenInCanonicalForm() {
    assertEquals(
        "[10]: 0,1,0.000001,1e-7,100000000000000000000,1e+21,5e-324,null,1.5,1200",
        toon.writeValueAsString(
            List.of(
                -0.0,
                1.0,
                1e-6,
                1e-7,
                1e20,
                1e21,
                Double.MIN_VALUE,
                Double.NaN,
                new BigDecimal("1.500"),
                new BigDecimal("1.2E+3"))));
    Random random = new Random(3);
    for (int i = 0; i < 3000; i++) {
      double value =
          i % 2 == 0 ? Double.longBitsToDouble(random.nextLong() >>> 2) : random.nextInt() / 1e4;
      assertEquals(value, toon.readValue(toon.writeValueAsString(value), double.class));
    }
  }
}

package dev.holly.benchmarks;

import java.util.List;
import java.util.Random;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Seeded data of about 10 MB as TOON: one table of people, or a list of orders that is no table.
 */
final class ToonData {
  private static final List<String> WORDS =
      List.of(
          "amber", "birch", "cedar", "delta", "ember", "fjord", "grove", "heath", "inlet",
          "juniper");

  private final Random random = new Random(1);

  private ToonData() {}

  static int records(String shape) {
    return shape.equals("tabular") ? 144_000 : 28_000;
  }

  static JsonNode of(String shape) {
    ToonData data = new ToonData();
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    ArrayNode all = root.putArray("records");
    boolean tabular = shape.equals("tabular");
    for (int id = 0; id < records(shape); id++) {
      ObjectNode record = all.addObject().put("id", id);
      if (tabular) {
        data.person(record);
      } else {
        data.order(record);
      }
    }
    return root;
  }

  private void person(ObjectNode person) {
    person
        .put("name", word() + " " + word())
        .put("email", word() + random.nextInt(10_000) + "@example.com")
        .put("age", 18 + random.nextInt(70))
        .put("balance", price())
        .put("active", random.nextBoolean())
        .put("note", random.nextInt(10) == 0 ? word() + ", " + word() : word());
  }

  private void order(ObjectNode order) {
    order.put("status", word()).put("placed", "2026-03-1" + random.nextInt(10) + "T10:15:00Z");
    ObjectNode customer = order.putObject("customer");
    person(customer);
    customer.putObject("address").put("city", word()).put("zip", "0" + random.nextInt(10_000));
    ArrayNode tags = order.putArray("tags");
    ArrayNode items = order.putArray("items");
    for (int i = random.nextInt(3); i >= 0; i--) {
      tags.add(word());
      items.addObject().put("sku", word() + i).put("quantity", 1 + i).put("price", price());
    }
  }

  private String word() {
    return WORDS.get(random.nextInt(WORDS.size()));
  }

  private double price() {
    return random.nextInt(100_000) / 100.0;
  }
}

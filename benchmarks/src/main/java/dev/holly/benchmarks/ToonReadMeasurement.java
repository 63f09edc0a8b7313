package dev.holly.benchmarks;

import com.cedarsoftware.io.JsonIo;
import dev.holly.toon.jackson.ToonMapper;
import dev.toonformat.jtoon.JToon;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Reads data of one shape in a process of its own. It prints Holly's µs and a peer's, a line for
 * each peer: Jackson's tree of the same data as JSON, then json-io's maps, then JToon's.
 */
public final class ToonReadMeasurement {
  private ToonReadMeasurement() {}

  public static void main(String[] arguments) throws Exception {
    String shape = arguments[0];
    ToonMapper mapper = new ToonMapper();
    String toon = mapper.writeValueAsString(ToonData.of(shape));
    String json = JsonMapper.shared().writeValueAsString(ToonData.of(shape));
    Timing.Work tree = () -> check(mapper.readTree(toon), shape);
    Timing.Work jsonTree = () -> check(JsonMapper.shared().readTree(json), shape);
    Timing.Work maps = () -> check(mapper.readValue(toon, Map.class), shape);
    Timing.Work jsonIoMaps = () -> check(JsonIo.fromToonToMaps(toon).asClass(null), shape);
    Timing.Work jtoonMaps = () -> check(JToon.decode(toon), shape);
    System.out.println(Timing.warmInTurns(tree, jsonTree, 5).line());
    System.out.println(Timing.warmInTurns(maps, jsonIoMaps, 5).line());
    // JToon takes seconds to read it once, and noise cannot hide a gap so wide.
    System.out.println(Timing.warmInTurns(maps, jtoonMaps, 1).line());
  }

  /** A reader that gave up early would look fast. */
  private static void check(Object read, String shape) {
    int count = countRecords(read);
    if (count != ToonData.records(shape)) {
      throw new IllegalStateException(read.getClass() + " has " + count + " records");
    }
  }

  private static int countRecords(Object read) {
    if (read instanceof JsonNode tree) {
      return tree.path("records").size();
    }
    Object records = Objects.requireNonNull(((Map<?, ?>) read).get("records"));
    return records instanceof Object[] array ? array.length : ((List<?>) records).size();
  }
}

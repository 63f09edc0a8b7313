package dev.holly.benchmarks;

import com.cedarsoftware.io.JsonIo;
import dev.holly.toon.jackson.ToonMapper;
import dev.toonformat.jtoon.JToon;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reading the same data as TOON, with Holly and its peers, and as JSON. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 1, time = 2)
public class ToonReadBenchmark {
  @Param({"tabular", "nested"})
  public String shape = "";

  private final ToonMapper mapper = new ToonMapper();
  private String toon = "";
  private String json = "";

  @Setup
  public void generate() {
    JsonNode data = ToonData.of(shape);
    toon = mapper.writeValueAsString(data);
    json = JsonMapper.shared().writeValueAsString(data);
  }

  /** A reader that gave up early would look fast. */
  @TearDown
  public void checkReaders(BenchmarkParams run) {
    Object read =
        run.getBenchmark().endsWith("jsonIoMaps")
            ? jsonIoMaps()
            : run.getBenchmark().endsWith("jtoonMaps") ? jtoonMaps() : toonMaps();
    Object records = Objects.requireNonNull(((Map<?, ?>) read).get("records"));
    int count = records instanceof Object[] array ? array.length : ((List<?>) records).size();
    if (count != ToonData.records(shape)) {
      throw new IllegalStateException(run.getBenchmark() + " read " + count + " records");
    }
  }

  @Benchmark
  public JsonNode toonTree() {
    return mapper.readTree(toon);
  }

  @Benchmark
  public JsonNode jsonTree() {
    return JsonMapper.shared().readTree(json);
  }

  @Benchmark
  public Object toonMaps() {
    return mapper.readValue(toon, Map.class);
  }

  @Benchmark
  public Object jsonIoMaps() {
    return JsonIo.fromToonToMaps(toon).asClass(null);
  }

  @Benchmark
  public Object jtoonMaps() {
    return JToon.decode(toon);
  }
}

package dev.holly.benchmarks;

import static dev.holly.benchmarks.Tools.*;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.holly.syntax.Position;
import dev.holly.syntax.SourceText;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tools.jackson.databind.json.JsonMapper;

/** The time from a change to its diagnostics, and the heap, of a real {@code holly lsp} process. */
final class ServerSuite implements Suite {
  private static final int WARM_UP = 20_000;
  private static final int CHANGES = 100_000;
  private static final int TIMED = 10_000;

  @Override
  public String name() {
    return "server";
  }

  @Override
  public String run() throws Exception {
    StringBuilder out =
        new StringBuilder(
            header(
                "Lines",
                "Median, ms",
                "p99, ms",
                "Heap after warm-up, MB",
                "After 100,000 more changes"));
    for (int lines : new int[] {10_000, 100_000}) {
      Process process =
          new ProcessBuilder(ROOT.resolve("holly").toString(), "lsp")
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      try {
        Editor editor = new Editor(process, lines);
        editor.type(WARM_UP);
        double before = heap(process);
        double[] times = editor.type(TIMED);
        editor.type(CHANGES - TIMED);
        out.append(
            row(number(lines), times[TIMED / 2], times[TIMED * 99 / 100], before, heap(process)));
      } finally {
        process.destroy();
      }
    }
    return out.toString();
  }

  private static double heap(Process process) throws IOException, InterruptedException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    long least = Long.MAX_VALUE;
    // The serial collector leaves dead space as filler arrays, except every fourth time.
    for (int i = 0; i < 4; i++) {
      String histogram =
          Tools.run(List.of(jcmd, Long.toString(process.pid()), "GC.class_histogram"), List.of());
      least = Math.min(least, Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)));
    }
    return least / 1e6;
  }

  private static final class Editor {
    private final OutputStream out;
    private final InputStream in;
    private final List<Position> sites;
    private final Random random = new Random(1);
    private int version;

    Editor(Process process, int lines) throws IOException {
      out = process.getOutputStream();
      in = new BufferedInputStream(process.getInputStream());
      String text =
          ScalingMeasurement.module("elixir", lines / 20)
              .lines()
              .limit(lines)
              .collect(Collectors.joining("\n", "", "\nend\n"));
      SourceText source = SourceText.of(text);
      sites =
          Pattern.compile("[a-z_]{8,}")
              .matcher(text)
              .results()
              .map(MatchResult::start)
              .map(start -> source.position(start + 4))
              .toList();
      exchange("\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}");
      String opened =
          exchange(
              "\"method\":\"textDocument/didOpen\",\"params\":{\"textDocument\":{\"uri\":\"a.ex\",\"languageId\":\"elixir\",\"version\":0,\"text\":"
                  + JsonMapper.shared().writeValueAsString(text)
                  + "}}");
      check(opened, false);
    }

    /** Returns the sorted times of so many changes, in milliseconds. */
    double[] type(int changes) throws IOException {
      double[] times = new double[changes];
      for (int i = 0; i < changes; i += 2) {
        Position site = sites.get(random.nextInt(sites.size()));
        times[i] = change(site, 0, "(");
        times[i + 1] = change(site, 1, "");
      }
      Arrays.sort(times);
      return times;
    }

    private double change(Position site, int length, String text) throws IOException {
      String line = "{\"line\":" + (site.line() - 1) + ",\"character\":";
      String message =
          "\"method\":\"textDocument/didChange\",\"params\":{\"textDocument\":{\"uri\":\"a.ex\",\"version\":"
              + ++version
              + "},\"contentChanges\":[{\"range\":{\"start\":"
              + line
              + (site.column() - 1)
              + "},\"end\":"
              + line
              + (site.column() - 1 + length)
              + "}},\"text\":\""
              + text
              + "\"}]}";
      long start = System.nanoTime();
      String answer = exchange(message);
      double millis = (System.nanoTime() - start) / 1e6;
      check(answer, !text.isEmpty());
      return millis;
    }

    private static void check(String answer, boolean broken) throws IOException {
      if (!answer.contains(broken ? "\"diagnostics\":[{" : "\"diagnostics\":[]")) {
        throw new IOException("unexpected answer: " + answer);
      }
    }

    private String exchange(String fields) throws IOException {
      byte[] body = ("{\"jsonrpc\":\"2.0\"," + fields + "}").getBytes(UTF_8);
      out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
      out.write(body);
      out.flush();
      StringBuilder header = new StringBuilder();
      while (header.indexOf("\r\n\r\n") < 0) {
        int c = in.read();
        if (c < 0) {
          throw new EOFException("the server has ended");
        }
        header.append((char) c);
      }
      return new String(
          in.readNBytes(Integer.parseInt(header.substring(header.indexOf(":") + 1).strip())),
          UTF_8);
    }
  }
}

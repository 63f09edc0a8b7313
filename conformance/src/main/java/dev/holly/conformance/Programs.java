package dev.holly.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the scripts of this repository and other programs. Any failure is an exception. */
public final class Programs {
  /** The root of the repository. */
  public static final Path ROOT = Path.of(System.getProperty("holly.root", "."));

  private Programs() {}

  /** Returns the path of a file of the repository, for a command line. */
  public static String script(String path) {
    return ROOT.resolve(path).toString();
  }

  /** Runs a command with a line of input for each item, and returns the lines of its output. */
  public static List<String> run(List<String> command, List<?> input)
      throws IOException, InterruptedException {
    Path feed =
        Files.write(
            Files.createTempFile("holly", ".txt"), input.stream().map(Object::toString).toList());
    Path errors = Files.createTempFile("holly", ".txt");
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectInput(feed.toFile())
              .redirectError(errors.toFile())
              .start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        String said = new String(Files.readAllBytes(errors), UTF_8);
        throw new IOException(
            command + " failed: " + said.substring(Math.max(0, said.length() - 4000)));
      }
      return output.lines().toList();
    } finally {
      Files.delete(feed);
      Files.delete(errors);
    }
  }

  /** As {@link #run}, for an oracle that must answer each line with one line. */
  public static List<String> ask(List<String> command, List<?> questions)
      throws IOException, InterruptedException {
    List<String> answers = run(command, questions);
    if (answers.size() != questions.size()) {
      throw new IOException(
          command + " gave " + answers.size() + " answers to " + questions.size() + " questions");
    }
    return answers;
  }
}

package dev.holly.fuzz;

import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.parser.ParseOptions;
import dev.holly.syntax.TextEdit;
import dev.holly.syntax.TextRange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tests the four promises of a language on random texts and edits, and shrinks what fails. In a
 * test it is one line:
 *
 * <pre>{@code
 * Fuzzer.of(language, "a sample;", "and another;").check();
 * }</pre>
 *
 * <p>A fuzzer is immutable. Unless it is limited by time, a run depends only on its settings.
 */
public final class Fuzzer {
  private static final int STEPS_PER_CASE = 50;

  /** Processor time for a case of ordinary size, which takes some milliseconds. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private static final Duration PATIENCE_WHILE_SHRINKING = Duration.ofMillis(200);

  /** Repeating a part makes texts of 64,000 characters and more. */
  private static final int REPEAT_PATIENCE = 10;

  private final Language language;
  private final List<String> samples;
  private final List<String> fragments;
  private final long seed;
  private final long edits;
  private final Duration time;
  private final Duration patience;
  private final Oracle oracle;

  /**
   * What a run did.
   *
   * @param texts how many texts it started from
   * @param edits how many batches of edits it made
   * @param finding the first fault, shrunk, if there was one
   */
  public record Report(long texts, long edits, Optional<Finding> finding) {}

  private Fuzzer(
      Language language,
      List<String> samples,
      List<String> fragments,
      long seed,
      long edits,
      Duration time,
      Duration patience,
      Oracle oracle) {
    this.language = language;
    this.samples = List.copyOf(samples);
    this.fragments = List.copyOf(fragments);
    this.seed = seed;
    this.edits = edits;
    this.time = time;
    this.patience = patience;
    this.oracle = oracle;
  }

  /** Returns a fuzzer that starts from some texts, with seed 1 and 2,000 edits. */
  public static Fuzzer of(Language language, String... samples) {
    return of(language, List.of(samples));
  }

  /** Returns a fuzzer that starts from some texts, with seed 1 and 2,000 edits. */
  public static Fuzzer of(Language language, List<String> samples) {
    return new Fuzzer(
        language,
        samples,
        List.of(),
        1,
        2000,
        Duration.ofSeconds(Long.MAX_VALUE),
        PATIENCE,
        document -> Optional.empty());
  }

  /** Returns a fuzzer that also types these, beside the tokens of the samples and the spellings. */
  public Fuzzer withFragments(List<String> texts) {
    return new Fuzzer(language, samples, texts, seed, edits, time, patience, oracle);
  }

  /** Returns a fuzzer with another seed. */
  public Fuzzer withSeed(long newSeed) {
    return new Fuzzer(language, samples, fragments, newSeed, edits, time, patience, oracle);
  }

  /** Returns a fuzzer that stops after so many edits. */
  public Fuzzer withEdits(long count) {
    return new Fuzzer(language, samples, fragments, seed, count, time, patience, oracle);
  }

  /** Returns a fuzzer that stops after some time, if it has not made its edits by then. */
  public Fuzzer withTime(Duration limit) {
    return new Fuzzer(language, samples, fragments, seed, edits, limit, patience, oracle);
  }

  /** Returns a fuzzer that takes a text and its edits for a hang after so much processor time. */
  public Fuzzer withPatience(Duration limit) {
    return new Fuzzer(language, samples, fragments, seed, edits, time, limit, oracle);
  }

  /** Returns a fuzzer that also shows each version to an oracle. */
  public Fuzzer withOracle(Oracle other) {
    return new Fuzzer(language, samples, fragments, seed, edits, time, patience, other);
  }

  /**
   * Runs, and fails on a finding.
   *
   * @throws AssertionError with the shrunk case, which is also saved in {@code target/holly-fuzz}
   */
  public void check() {
    Optional<Finding> finding = run().finding();
    if (finding.isPresent()) {
      String place;
      try {
        place = "saved as " + finding.get().save(Path.of("target", "holly-fuzz"));
      } catch (IOException e) {
        place = "not saved: " + e;
      }
      throw new AssertionError(finding.get() + "\n" + finding.get().fuzzCase() + place);
    }
  }

  /**
   * Replays the saved cases in a folder, as a regression test.
   *
   * @throws AssertionError if one fails, or there is none
   */
  public void checkSaved(Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> listing = Files.list(folder)) {
      files =
          listing.filter(file -> file.toString().endsWith(FuzzCase.EXTENSION)).sorted().toList();
    }
    Violation.require(!files.isEmpty(), "", "there is no saved case in " + folder);
    for (Path file : files) {
      Optional<Finding> finding = replay(FuzzCase.parse(Files.readString(file)));
      if (finding.isPresent()) {
        throw new AssertionError(file + ": " + finding.get());
      }
    }
  }

  /**
   * Makes all checks of one case.
   *
   * @throws IllegalArgumentException if its edits do not fit its text
   */
  public Optional<Finding> replay(FuzzCase fuzzCase) {
    return replay(fuzzCase.checked(), new Watchdog(), patience(fuzzCase.text()));
  }

  private Optional<Finding> replay(FuzzCase fuzzCase, Watchdog watchdog, Duration limit) {
    Runnable checks =
        () -> {
          Trail trail = new Trail(language, oracle, fuzzCase);
          fuzzCase.steps().forEach(trail::edit);
          trail.finish();
          if (fuzzCase.repeated != null) {
            Growth.check(language, fuzzCase.text(), fuzzCase.repeated);
          }
        };
    return watchdog
        .run(checks, fuzzCase.repeated == null ? limit : limit.multipliedBy(REPEAT_PATIENCE))
        .map(violation -> finding(violation, fuzzCase));
  }

  private static Finding finding(Violation violation, FuzzCase fuzzCase) {
    return new Finding(violation.check, String.valueOf(violation.getMessage()), fuzzCase);
  }

  private Duration patience(String text) {
    return patience.multipliedBy(1 + text.length() / 50_000);
  }

  /** Runs until the edits or the time are used up, or something fails. Each sample is tried. */
  public Report run() {
    Material material = new Material(language, samples, fragments);
    Random random = new Random(seed);
    Watchdog watchdog = new Watchdog();
    long started = System.nanoTime();
    long made = 0;
    int texts = 0;
    while (texts < samples.size()
        || made < edits && Duration.ofNanos(System.nanoTime() - started).compareTo(time) < 0) {
      boolean sample = texts < samples.size();
      String text = material.text(texts++, random);
      // A low nesting limit brings the limit into play on short texts.
      int depth =
          !sample && random.nextInt(8) == 0
              ? 2 + random.nextInt(6)
              : ParseOptions.defaults().maxDepth();
      int steps =
          (int)
              Math.min(
                  edits - made,
                  sample
                      ? Math.min(STEPS_PER_CASE, edits / (4L * samples.size()))
                      : STEPS_PER_CASE);
      Round round = new Round(new FuzzCase(language.name(), seed, depth, text, List.of(), null));
      Optional<Violation> violation =
          watchdog
              .run(() -> round.play(material, random, steps), patience(text))
              .or(() -> watchdog.run(round::repeatParts, patience.multipliedBy(REPEAT_PATIENCE)));
      made += round.steps.size();
      if (violation.isPresent()) {
        return new Report(
            texts, made, Optional.of(shrink(finding(violation.get(), round.current()), watchdog)));
      }
    }
    return new Report(texts, made, Optional.empty());
  }

  private Finding shrink(Finding found, Watchdog watchdog) {
    if (found.check().equals("work") && found.fuzzCase().repeated != null) {
      // Showing that work is quadratic is slow, so only the last candidate gets the whole check.
      FuzzCase small =
          Shrinker.shrink(
              found.fuzzCase(),
              candidate ->
                  watchdog.canGoOn()
                      && watchdog
                          .run(
                              () ->
                                  Violation.require(
                                      !Growth.seemsCostly(
                                          language,
                                          candidate.text(),
                                          Objects.requireNonNull(candidate.repeated)),
                                      "work",
                                      ""),
                              patience)
                          .filter(violation -> violation.check.equals("work"))
                          .isPresent());
      return replay(small, watchdog, patience).orElse(found);
    }
    if (found.check().equals("hang") && found.fuzzCase().repeated != null) {
      return found;
    }
    boolean hangs = found.check().equals("hang");
    AtomicReference<Finding> smallest = new AtomicReference<>(found);
    Shrinker.shrink(
        found.fuzzCase(),
        candidate -> {
          Optional<Finding> again =
              watchdog.canGoOn()
                  ? replay(
                          candidate,
                          watchdog,
                          hangs ? PATIENCE_WHILE_SHRINKING : patience(candidate.text()))
                      .filter(other -> other.check().equals(found.check()))
                  : Optional.empty();
          again.ifPresent(smallest::set);
          return again.isPresent();
        });
    return Objects.requireNonNull(smallest.get());
  }

  /** One text and its edits, noted before they are tried so that a hang leaves them behind. */
  private final class Round {
    private final FuzzCase start;
    private final List<List<TextEdit>> steps = Collections.synchronizedList(new ArrayList<>());
    private final List<FuzzCase> repetitions = new ArrayList<>();
    private volatile @Nullable FuzzCase repetition;

    Round(FuzzCase start) {
      this.start = start;
    }

    FuzzCase current() {
      FuzzCase repeating = repetition;
      return repeating != null ? repeating : start.with(start.text(), List.copyOf(steps), null);
    }

    void play(Material material, Random random, int count) {
      Trail trail = new Trail(language, oracle, start);
      Document first = trail.document();
      material.learn(first.root(), random);
      Typist typist = new Typist(material, random);
      for (int i = 0; i < count; i++) {
        List<TextEdit> batch = typist.next(trail.document(), trail.text());
        steps.add(batch);
        trail.edit(batch);
      }
      trail.finish();
      for (Document version : count == 0 ? List.<Document>of() : List.of(first, trail.document())) {
        Optional<TextRange> part = Material.part(version.root(), random);
        part.ifPresent(
            range -> repetitions.add(start.with(version.text().toString(), List.of(), range)));
      }
    }

    void repeatParts() {
      for (FuzzCase next : repetitions) {
        repetition = next;
        Growth.check(language, next.text(), Objects.requireNonNull(next.repeated));
      }
    }
  }
}

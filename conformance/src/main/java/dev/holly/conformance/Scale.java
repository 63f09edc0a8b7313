package dev.holly.conformance;

/** How much a slow check takes on. {@code -Dholly.scale=N} makes it about N times CI's share. */
public final class Scale {
  /** The N of {@code -Dholly.scale=N}. */
  public static final int FACTOR = Integer.getInteger("holly.scale", 1);

  private Scale() {}

  /** Returns the step between the inputs that a check takes, when CI takes one in so many. */
  public static int stride(int inCi) {
    return Math.max(1, inCi / FACTOR);
  }
}

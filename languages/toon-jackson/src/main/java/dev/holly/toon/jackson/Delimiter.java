package dev.holly.toon.jackson;

/** What a generator puts between the values of an array and the cells of a row. */
public enum Delimiter {
  COMMA(','),
  TAB('\t'),
  PIPE('|');

  final char character;

  Delimiter(char character) {
    this.character = character;
  }
}

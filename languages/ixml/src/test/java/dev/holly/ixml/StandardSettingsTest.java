package dev.holly.ixml;

class StandardSettingsTest extends SettingsProperties {
  private static final Ixml LANGUAGE = Ixml.compile(GRAMMAR);

  StandardSettingsTest() {
    super(LANGUAGE);
  }
}

package dev.holly.ixml;

class OrderedSettingsTest extends SettingsProperties {
  private static final Ixml LANGUAGE = Ixml.compile(GRAMMAR, Ixml.Mode.ORDERED);

  OrderedSettingsTest() {
    super(LANGUAGE);
  }
}

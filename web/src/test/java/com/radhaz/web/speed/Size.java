package com.radhaz.web.speed;

import com.radhaz.web.harness.Server;
import java.nio.file.Path;
import java.util.Map;

/** How large a firm is. Everything but its staff grows with its revisions. */
record Size(int revisions) {
  static final Size SMALL = new Size(10_000);
  static final Size LARGE = new Size(100_000);
  static final int PEOPLE = 50;
  static final int MANAGERS = 10;

  /** The ids below this are left to the records that go in through the API. */
  static final long FIRST = 1000;

  int studies() {
    return revisions / 2;
  }

  int projects() {
    return revisions / 10;
  }

  int customers() {
    return revisions / 50;
  }

  long projectOf(long study) {
    return FIRST + (study - FIRST) * projects() / studies();
  }

  long customerOf(long project) {
    return FIRST + project % customers();
  }

  Path home() {
    return Path.of("target/benchmark/" + revisions).toAbsolutePath();
  }

  /** A daily backup would start in the middle of a measurement. */
  Map<String, String> variables() {
    return Map.of(
        "RADHAZ_DATA",
        home().toString(),
        "RADHAZ_BACKUP_DAYS",
        "0",
        "RADHAZ_ADMIN_PASSWORD",
        Server.PASSWORD);
  }

  static String person(int index) {
    return "person" + index;
  }
}

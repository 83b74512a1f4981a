package com.radhaz.web.backup;

import com.radhaz.persistence.backup.Backup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One installation's backups in a directory. Other files there are left alone. */
record BackupShelf(Path directory, String installation) {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmssX", Locale.ROOT).withZone(ZoneOffset.UTC);

  record Item(Path file, Instant takenAt, long bytes) {
    LocalDate day(ZoneId zone) {
      return LocalDate.ofInstant(takenAt, zone);
    }
  }

  Path fileFor(Instant moment) {
    return directory.resolve(prefix() + STAMP.format(moment) + ".zip");
  }

  /** Newest first. */
  List<Item> items() throws IOException {
    Pattern own = Pattern.compile(Pattern.quote(prefix()) + "(\\d{8}T\\d{6}Z)\\.zip");
    List<Item> items = new ArrayList<>();
    for (Path file : files()) {
      Matcher name = own.matcher(file.getFileName().toString());
      if (name.matches()) {
        items.add(
            new Item(file, STAMP.parse(name.group(1), Instant::from), file.toFile().length()));
      }
    }
    items.sort(Comparator.comparing(Item::takenAt).reversed());
    return items;
  }

  /** Counts days that have a backup, so that a month's holiday deletes nothing. */
  void keepDays(int days, ZoneId zone) throws IOException {
    List<Item> items = items();
    List<LocalDate> kept =
        items.stream().map(item -> item.day(zone)).distinct().limit(days).toList();
    for (Item item : items) {
      if (!kept.contains(item.day(zone))) {
        Files.deleteIfExists(item.file());
      }
    }
  }

  /** Removes what a killed process left. Another node may be writing a recent one. */
  void dropUnfinished(Instant now) throws IOException {
    for (Path file : files()) {
      String name = file.getFileName().toString();
      if (name.startsWith("radhaz-")
          && name.endsWith(Backup.UNFINISHED)
          && Files.getLastModifiedTime(file).toInstant().isBefore(now.minus(Duration.ofHours(1)))) {
        Files.deleteIfExists(file);
      }
    }
  }

  private List<Path> files() throws IOException {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files.toList();
    }
  }

  private String prefix() {
    return "radhaz-" + installation + "-";
  }
}

package com.radhaz.web.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupShelfTest {
  @TempDir Path directory;

  @Test
  void keepsEveryBackupOfTheLatestDaysAndTouchesNothingElse() throws IOException {
    for (String name :
        List.of(
            "radhaz-ours-20260101T000100Z.zip",
            "radhaz-ours-20260102T000100Z.zip",
            "radhaz-ours-20260301T000100Z.zip",
            "radhaz-ours-20260301T235959Z.zip",
            "radhaz-theirs-20250101T000100Z.zip",
            "radhaz-1.unfinished",
            "radhaz-2.unfinished",
            "notes.txt")) {
      Files.createFile(directory.resolve(name));
    }
    Files.setLastModifiedTime(
        directory.resolve("radhaz-1.unfinished"), FileTime.from(Instant.EPOCH));
    BackupShelf shelf = new BackupShelf(directory, "ours");

    shelf.keepDays(2, ZoneOffset.UTC);
    shelf.dropUnfinished(Instant.now());

    assertThat(directory.toFile().list())
        .containsExactlyInAnyOrder(
            "radhaz-ours-20260102T000100Z.zip",
            "radhaz-ours-20260301T000100Z.zip",
            "radhaz-ours-20260301T235959Z.zip",
            "radhaz-theirs-20250101T000100Z.zip",
            "radhaz-2.unfinished",
            "notes.txt");
    assertThat(shelf.items().get(0).file())
        .isEqualTo(shelf.fileFor(Instant.parse("2026-03-01T23:59:59Z")));
  }

  @Test
  void anEveningBelongsToTheFirmsDay(@TempDir Path place) throws IOException {
    BackupShelf chicago = new BackupShelf(place, "firm");
    for (String moment :
        List.of("2026-01-05T06:00:00Z", "2026-01-06T06:00:00Z", "2026-01-07T01:00:00Z")) {
      Files.createFile(chicago.fileFor(Instant.parse(moment)));
    }

    chicago.keepDays(1, ZoneId.of("America/Chicago"));

    assertThat(chicago.items())
        .extracting(item -> item.takenAt().toString())
        .containsExactly("2026-01-07T01:00:00Z", "2026-01-06T06:00:00Z");
  }
}

package com.radhaz.web.backup;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Lets a monitor notice that backups have stopped. */
@Singleton
class BackupMetrics implements MeterBinder {
  @Inject DailyBackups backups;

  @Override
  public void bindTo(MeterRegistry registry) {
    Gauge.builder("radhaz.backup.last", this::lastBackup)
        .baseUnit("seconds")
        .description("When the newest daily backup was taken, as Unix time; 0 if there is none")
        .register(registry);
  }

  private Number lastBackup() {
    try {
      Optional<BackupShelf> shelf = backups.shelf();
      List<BackupShelf.Item> items = shelf.isEmpty() ? List.of() : shelf.get().items();
      return items.isEmpty() ? 0 : items.get(0).takenAt().getEpochSecond();
    } catch (IOException unreadable) {
      return 0;
    }
  }
}

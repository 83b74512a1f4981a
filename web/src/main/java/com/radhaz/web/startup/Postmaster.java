package com.radhaz.web.startup;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The PostgreSQL server of a cluster, found by its pid file, whoever started it. */
record Postmaster(Path cluster) {
  private static final int PID_LINE = 0;
  private static final int PORT_LINE = 3;

  Optional<ProcessHandle> process() throws IOException {
    return number(PID_LINE).flatMap(pid -> ProcessHandle.of(pid)).filter(this::serves);
  }

  Optional<Integer> port() throws IOException {
    return process().isEmpty() ? Optional.empty() : number(PORT_LINE);
  }

  /** Stops it if it runs, as after a killed Java process. The caller holds the directory's lock. */
  void stop() throws IOException {
    Optional<ProcessHandle> running = process();
    if (running.isPresent()) {
      ProcessHandle process = running.get();
      process.destroy();
      // Not onExit, which is slow to notice the end of a process that is not a child.
      for (int i = 0; i < 1200 && serves(process); i++) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
      }
      if (serves(process)) {
        throw new IOException("PostgreSQL process " + process.pid() + " does not stop");
      }
    }
    Files.deleteIfExists(pidFile());
  }

  private Path pidFile() {
    return cluster.resolve("postmaster.pid");
  }

  private Optional<Integer> number(int line) throws IOException {
    try {
      return Files.readAllLines(pidFile(), StandardCharsets.ISO_8859_1).stream()
          .skip(line)
          .findFirst()
          .filter(text -> text.matches("\\d{1,9}"))
          .map(Integer::valueOf);
    } catch (NoSuchFileException notRunning) {
      return Optional.empty();
    }
  }

  /** After a reboot the recorded process id can belong to anything. */
  private boolean serves(ProcessHandle process) {
    List<String> arguments = process.info().arguments().map(List::of).orElse(List.of());
    int directory = arguments.indexOf("-D") + 1;
    try {
      return directory > 0
          && directory < arguments.size()
          && Files.isSameFile(Path.of(arguments.get(directory)), cluster);
    } catch (IOException noSuchDirectory) {
      return false;
    }
  }
}

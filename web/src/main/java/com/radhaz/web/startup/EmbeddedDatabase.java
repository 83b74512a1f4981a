package com.radhaz.web.startup;

import com.radhaz.persistence.staff.Secrets;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A durable PostgreSQL in the data directory, on loopback, behind a generated password. */
final class EmbeddedDatabase {
  private static final String USER = "postgres";

  private final FileChannel lock;
  private final EmbeddedPostgres server;
  private final String password;

  private EmbeddedDatabase(FileChannel lock, EmbeddedPostgres server, String password) {
    this.lock = lock;
    this.server = server;
    this.password = password;
  }

  static EmbeddedDatabase start(Path home) throws StartupException {
    try {
      Files.createDirectories(
          home, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      FileChannel lock =
          FileChannel.open(
              home.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() == null) {
        throw new StartupException(
            "another Radhaz is using "
                + home
                + "; stop it, or set RADHAZ_DATA to another directory.");
      }
      Path cluster = home.resolve("postgres");
      Path unfinished = home.resolve("initializing");
      stopLeftover(cluster);
      if (Files.exists(unfinished) || !Files.exists(cluster)) {
        // A first start that was cut short holds no records, so it starts over.
        Files.writeString(unfinished, "");
        delete(cluster);
        writePassword(home.resolve("password"));
      }
      String password = Files.readString(home.resolve("password")).strip();
      EmbeddedPostgres server = launch(home, cluster, password);
      Files.deleteIfExists(unfinished);
      return new EmbeddedDatabase(lock, server, password);
    } catch (IOException | IllegalStateException e) {
      boolean root = "root".equals(System.getProperty("user.name"));
      throw new StartupException(
          "cannot start the embedded database in "
              + home
              + "; check that it is writable and see postgres.log there"
              + (root
                  ? ". As root it needs `unshare -U`; where that is forbidden, run as an ordinary"
                      + " user"
                  : ""),
          e);
    }
  }

  DatabaseLogin login() {
    return new DatabaseLogin(
        "jdbc:postgresql://127.0.0.1:" + server.getPort() + "/postgres", USER, password);
  }

  void stop() throws IOException {
    try (lock) {
      server.close();
    }
  }

  static void delete(Path directory) throws IOException {
    if (Files.exists(directory)) {
      try (Stream<Path> paths = Files.walk(directory)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  /**
   * The library's defaults are for tests: they wipe the directory, skip fsync and trust everyone.
   */
  private static EmbeddedPostgres launch(Path home, Path cluster, String password)
      throws IOException {
    var log = ProcessBuilder.Redirect.appendTo(home.resolve("postgres.log").toFile());
    return EmbeddedPostgres.builder()
        .setDataDirectory(cluster)
        .setCleanDataDirectory(false)
        .setOverrideWorkingDirectory(home.resolve("binaries").toFile())
        .setRegisterShutdownHook(false)
        .setOutputRedirector(log)
        .setErrorRedirector(log)
        .setPGStartupWait(Duration.ofSeconds(60))
        // Each "locale" setting is passed to initdb as --key=value.
        .setLocaleConfig("auth", "scram-sha-256")
        .setLocaleConfig("pwfile", home.resolve("password").toString())
        .setLocaleConfig(
            "locale",
            System.getProperty("os.name", "").startsWith("Mac") ? "en_US.UTF-8" : "C.UTF-8")
        .setConnectConfig("password", password)
        .setServerConfig("fsync", "on")
        .setServerConfig("synchronous_commit", "on")
        .setServerConfig("listen_addresses", "127.0.0.1")
        .setServerConfig("unix_socket_directories", "")
        .start();
  }

  private static void writePassword(Path file) throws IOException {
    Files.deleteIfExists(file);
    Files.createFile(
        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    Files.writeString(file, Secrets.next(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
  }

  /**
   * PostgreSQL outlives a killed Java process. We hold the lock, so no other Radhaz is using it.
   */
  private static void stopLeftover(Path cluster) throws IOException {
    Path pidFile = cluster.resolve("postmaster.pid");
    if (!Files.exists(pidFile)) {
      return;
    }
    Files.readAllLines(pidFile).stream()
        .limit(1)
        .filter(line -> line.matches("\\d{1,9}"))
        .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
        .filter(process -> serves(process, cluster))
        .forEach(
            process -> {
              process.destroy();
              process.onExit().completeOnTimeout(process, 30, TimeUnit.SECONDS).join();
              if (serves(process, cluster)) {
                throw new IllegalStateException(
                    "PostgreSQL process " + process.pid() + " does not stop");
              }
            });
    Files.deleteIfExists(pidFile);
  }

  /** After a reboot the recorded process id can belong to anything. */
  private static boolean serves(ProcessHandle process, Path cluster) {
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

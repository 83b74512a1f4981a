package com.radhaz.web.startup;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Optional;

/** The RADHAZ_ environment variables. An empty one counts as unset. */
final class Variables {
  private Variables() {}

  static Optional<String> get(String name) {
    return Optional.ofNullable(System.getenv("RADHAZ_" + name)).filter(value -> !value.isEmpty());
  }

  static String host() {
    return get("HOST").orElse("127.0.0.1");
  }

  /** The port, once it is known to be free. */
  static int freePort() throws StartupException {
    String text = get("PORT").orElse("8080");
    if (!text.matches("[1-9]\\d{0,4}") || Integer.parseInt(text) > 65_535) {
      throw new StartupException("RADHAZ_PORT must be a number from 1 to 65535; got " + text + ".");
    }
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(host(), Integer.parseInt(text)));
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new StartupException(
          "cannot listen on "
              + host()
              + " port "
              + text
              + "; set RADHAZ_PORT or RADHAZ_HOST to another",
          e);
    }
  }

  static Optional<DatabaseLogin> externalDatabase() {
    return get("DB_URL")
        .map(
            url ->
                new DatabaseLogin(
                    url, get("DB_USER").orElse("radhaz"), get("DB_PASSWORD").orElse("")));
  }

  /** An external database has daily backups only on request. */
  static Optional<Path> backupDirectory() {
    return get("BACKUP_DIR")
        .map(name -> Path.of(name).toAbsolutePath().normalize())
        .or(
            () ->
                get("DB_URL").isPresent()
                    ? Optional.empty()
                    : Optional.of(dataDirectory().resolve("backups")));
  }

  static int backupDays() throws StartupException {
    String text = get("BACKUP_DAYS").orElse("14");
    if (!text.matches("\\d{1,4}")) {
      throw new StartupException(
          "RADHAZ_BACKUP_DAYS must be a number from 0 to 9999; got " + text + ".");
    }
    return Integer.parseInt(text);
  }

  static Path dataDirectory() {
    String shared =
        Optional.ofNullable(System.getenv("XDG_DATA_HOME"))
            .filter(value -> !value.isEmpty())
            .orElse(System.getProperty("user.home") + "/.local/share");
    return Path.of(get("DATA").orElse(shared + "/radhaz")).toAbsolutePath().normalize();
  }
}

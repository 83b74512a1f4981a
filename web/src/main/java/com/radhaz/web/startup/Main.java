package com.radhaz.web.startup;

import com.radhaz.persistence.staff.Passwords;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Starts the database, then the web application, and stops them in the opposite order. */
@QuarkusMain
public final class Main {
  static final String DEMO = "radhaz.demo";
  static final String URL = "radhaz.url";

  private static final CountDownLatch WEB_STOPPED = new CountDownLatch(1);

  private Main() {}

  public static void main(String... args) {
    try {
      configure(List.of(args).contains("demo"));
    } catch (StartupException | IOException e) {
      System.err.println("radhaz: " + e.getMessage());
      exit(1);
    }
    Quarkus.run(Serving.class, (status, failure) -> exit(status));
  }

  private static void configure(boolean demo) throws StartupException, IOException {
    String host = Variables.host();
    int port = Variables.freePort();
    if (!Variables.get("ADMIN_PASSWORD").map(Passwords::longEnough).orElse(true)) {
      throw new StartupException(
          "RADHAZ_ADMIN_PASSWORD must have at least " + Passwords.SHORTEST + " characters.");
    }
    System.setProperty("quarkus.http.host", host);
    System.setProperty("quarkus.http.port", Integer.toString(port));
    System.setProperty(
        URL, "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port);
    System.setProperty(DEMO, Boolean.toString(demo));
    Optional<String> external = Variables.get("DB_URL");
    DatabaseLogin login =
        external.isPresent() && !demo
            ? new DatabaseLogin(
                external.get(),
                Variables.get("DB_USER").orElse("radhaz"),
                Variables.get("DB_PASSWORD").orElse(""))
            : startEmbedded(demo);
    login.requireReachable();
    login.configureDatasource();
  }

  private static DatabaseLogin startEmbedded(boolean disposable)
      throws StartupException, IOException {
    Path home = disposable ? Files.createTempDirectory("radhaz-demo") : Variables.dataDirectory();
    EmbeddedDatabase database = EmbeddedDatabase.start(home);
    Runnable stop =
        () -> {
          try {
            if (!WEB_STOPPED.await(20, TimeUnit.SECONDS)) {
              System.err.println(
                  "radhaz: stopping the database without waiting longer for requests.");
            }
            database.stop();
            if (disposable) {
              EmbeddedDatabase.delete(home);
            }
          } catch (IOException | InterruptedException e) {
            System.err.println("radhaz: the database did not stop cleanly: " + e.getMessage());
          }
        };
    Runtime.getRuntime().addShutdownHook(new Thread(stop));
    return database.login();
  }

  private static void exit(int status) {
    WEB_STOPPED.countDown();
    System.exit(status);
  }

  /** Runs once the port is open. */
  public static class Serving implements QuarkusApplication {
    @Override
    public int run(String... args) {
      System.out.println("Radhaz is ready at " + System.getProperty(URL));
      Quarkus.waitForExit();
      return 0;
    }
  }
}

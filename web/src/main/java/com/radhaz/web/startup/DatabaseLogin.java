package com.radhaz.web.startup;

import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;

/** Where PostgreSQL is, and how to sign in to it. */
record DatabaseLogin(String url, String user, String password) {
  /** Connects once, so that a wrong setting gives one line rather than a failed boot. */
  void requireReachable() throws StartupException {
    Properties properties = new Properties();
    properties.putAll(Map.of("user", user, "password", password, "loginTimeout", "10"));
    if (!url.startsWith("jdbc:postgresql:")) {
      throw new StartupException(
          "RADHAZ_DB_URL must look like jdbc:postgresql://host:5432/database.");
    }
    try {
      // The packaged application's class loader does not register drivers by itself.
      Class.forName("org.postgresql.Driver");
      DriverManager.getConnection(url, properties).close();
    } catch (SQLException | ClassNotFoundException e) {
      throw new StartupException(
          "cannot reach the database; check RADHAZ_DB_URL, RADHAZ_DB_USER and RADHAZ_DB_PASSWORD",
          e);
    }
  }

  void configureDatasource() {
    Map.of("jdbc.url", url, "username", user, "password", password)
        // Configuration expands ${…}, which a password may contain.
        .forEach(
            (key, value) ->
                System.setProperty("quarkus.datasource." + key, value.replace("${", "\\${")));
  }
}

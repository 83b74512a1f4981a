package com.radhaz.web.access;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import java.net.InetAddress;
import java.util.Optional;
import java.util.stream.Stream;

/** The environment variables that say how people reach Radhaz. An empty one counts as unset. */
public final class AccessSettings {
  private static final String PATH = "(/[\\w./~%:@-]*)?";
  private static final String SITE = "https?://([\\w.-]+|\\[[0-9a-fA-F:]+])(:\\d{1,5})?";
  private static final String LOOPBACK = "http://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d{1,5})?";

  private AccessSettings() {}

  /** What is wrong with the variables, in one line. */
  public static Optional<String> problem() {
    if (!get("URL").matches("(" + SITE + "/?)?")) {
      return Optional.of("RADHAZ_URL must look like https://radhaz.example.com, with no path.");
    }
    if (!proxies().allMatch(text -> range(text).isPresent())) {
      return Optional.of(
          "RADHAZ_PROXIES must list addresses or ranges, such as 127.0.0.1, 172.16.0.0/12.");
    }
    if ((issuer() + clientId() + clientSecret()).isEmpty()) {
      return Optional.empty();
    }
    if (issuer().isEmpty() || clientId().isEmpty() || clientSecret().isEmpty() || url().isEmpty()) {
      return Optional.of(
          "single sign-on needs RADHAZ_OIDC_ISSUER, RADHAZ_OIDC_CLIENT_ID,"
              + " RADHAZ_OIDC_CLIENT_SECRET and RADHAZ_URL.");
    }
    boolean safe =
        issuer().matches(SITE + PATH)
            && (issuer().startsWith("https:") || issuer().matches(LOOPBACK + PATH));
    return safe
        ? Optional.empty()
        : Optional.of("RADHAZ_OIDC_ISSUER must be an https address, or one on this machine.");
  }

  public static boolean singleSignOn() {
    return !issuer().isEmpty();
  }

  /** The public address, with no closing slash. */
  public static String url() {
    return get("URL").replaceFirst("/$", "");
  }

  static Stream<String> proxies() {
    return Stream.of(get("PROXIES").split("[,\\s]+", -1)).filter(range -> !range.isEmpty());
  }

  static Optional<CidrAddress> range(String text) {
    InetAddress single = Inet.parseInetAddress(text);
    return Optional.ofNullable(
        single == null
            ? Inet.parseCidrAddress(text)
            : CidrAddress.create(single, 8 * single.getAddress().length));
  }

  static String issuer() {
    return get("OIDC_ISSUER");
  }

  static String clientId() {
    return get("OIDC_CLIENT_ID");
  }

  static String clientSecret() {
    return get("OIDC_CLIENT_SECRET");
  }

  private static String get(String name) {
    return requireNonNullElse(System.getenv("RADHAZ_" + name), "").strip();
  }
}

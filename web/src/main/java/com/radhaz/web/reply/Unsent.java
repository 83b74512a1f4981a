package com.radhaz.web.reply;

import static java.util.Objects.requireNonNullElse;

import com.radhaz.web.access.Visit;
import com.radhaz.web.document.Block;
import com.radhaz.web.document.Facts;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A form that could not be taken, carried by the error page so that it can be sent again.
 *
 * @param secrets the names of its passwords, which must be typed again
 */
public record Unsent(Map<String, String> fields, List<String> secrets) {
  /** Empty for a form from another site, to which the page must not lend a button. */
  static Optional<Unsent> of(Visit visit, HttpHeaders headers) {
    if (requireNonNullElse(headers.getHeaderString("Sec-Fetch-Site"), "").endsWith("-site")) {
      return Optional.empty();
    }
    Map<String, String> fields;
    try {
      visit.requireCsrfToken(visit.field("csrf"));
      fields = new TreeMap<>(visit.fields());
    } catch (RuntimeException foreignOrUnreadable) {
      return Optional.empty();
    }
    List<String> secrets = fields.keySet().stream().filter(Unsent::secret).toList();
    secrets.forEach(fields::remove);
    return Optional.of(new Unsent(fields, secrets));
  }

  /** What was filled in, to read or copy. */
  public Block.Grid typed() {
    Facts facts = new Facts();
    fields.forEach(
        (name, value) -> facts.add(label(name), name.equals("version") ? "" : value.strip()));
    return (Block.Grid) facts.toBlock();
  }

  /** A field's path in words, such as “Station antenna diameter m”. */
  public String label(String name) {
    String words =
        name.replace("[0]", "")
            .replaceAll("(?<=[a-z])(?=[A-Z])|[^\\p{L}\\d]+", " ")
            .strip()
            .toLowerCase(Locale.ROOT);
    return words.isEmpty()
        ? ""
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  private static boolean secret(String name) {
    return name.toLowerCase(Locale.ROOT).contains("password");
  }
}

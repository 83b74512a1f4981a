package com.radhaz.web.importing;

import com.radhaz.core.input.Coded;
import com.radhaz.core.input.NumberField;
import com.radhaz.core.input.TextField;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column that Radhaz reads and writes.
 *
 * @param path the field that it fills. {@code []} in it marks a list, of which each row gives an
 *     item
 * @param aliases other headings that mean it
 */
public record Column(
    String path,
    String label,
    Type type,
    @Nullable NumberField number,
    List<Coded> choices,
    List<String> aliases,
    Need need) {

  /** What a cell holds. The plural types take several values, with semicolons between them. */
  public enum Type {
    TEXT,
    NUMBER,
    NUMBERS,
    CHOICE,
    CHOICES,
    ANSWER
  }

  /** Whether a file must have the column. The key columns together name a record. */
  public enum Need {
    OPTIONAL,
    REQUIRED,
    KEY
  }

  /** Tells apart records of the same name, when an export comes back. */
  static final Column ID = of("id", "Radhaz ID", Type.TEXT);

  private static final String ITEM = "[]";

  static Column of(String path, String label, Type type) {
    return new Column(path, label, type, null, List.of(), List.of(), Need.OPTIONAL);
  }

  static Column text(TextField field) {
    return of(field.name(), field.label(), Type.TEXT);
  }

  static Column number(NumberField field) {
    return new Column(
            field.name(), field.label(), Type.NUMBER, field, List.of(), List.of(), Need.OPTIONAL)
        .or(field.name());
  }

  static Column choice(String path, String label, Coded... choices) {
    return new Column(path, label, Type.CHOICE, null, List.of(choices), List.of(), Need.OPTIONAL);
  }

  Column several() {
    return new Column(
        path,
        label,
        type == Type.NUMBER ? Type.NUMBERS : Type.CHOICES,
        number,
        choices,
        aliases,
        need);
  }

  Column or(String... more) {
    return new Column(
        path,
        label,
        type,
        number,
        choices,
        Stream.concat(aliases.stream(), Stream.of(more)).toList(),
        need);
  }

  Column as(Need newNeed) {
    return new Column(path, label, type, number, choices, aliases, newNeed);
  }

  Column in(String part) {
    return new Column(part + "." + path, label, type, number, choices, aliases, need);
  }

  public String heading() {
    return number == null || number.unit().symbol().isEmpty()
        ? label
        : label + " (" + number.unit().symbol() + ")";
  }

  Stream<String> names() {
    return Stream.concat(Stream.of(label), aliases.stream());
  }

  boolean isChosenAs(String choice) {
    return path.equals(choice) || label.equalsIgnoreCase(choice);
  }

  boolean takesSeveral() {
    return type == Type.NUMBERS || type == Type.CHOICES;
  }

  /** The list that this is a field of; empty if the record has only one. */
  String list() {
    return path.substring(0, Math.max(0, path.indexOf(ITEM)));
  }

  String at(int item) {
    return path.replace(ITEM, "[" + item + "]");
  }

  /** Its text among a stored record's fields. */
  String in(Map<String, String> fields, int item) {
    String name = at(item);
    if (!takesSeveral() || fields.containsKey(name)) {
      return fields.getOrDefault(name, "");
    }
    return IntStream.iterate(0, i -> fields.containsKey(name + "[" + i + "]"), i -> i + 1)
        .mapToObj(i -> fields.get(name + "[" + i + "]"))
        .collect(Collectors.joining("; "));
  }

  /** How many items its list has among a stored record's fields. */
  int items(Map<String, String> fields) {
    return list().isEmpty()
        ? 1
        : (int) IntStream.iterate(0, i -> fields.containsKey(at(i)), i -> i + 1).count();
  }

  /** Its text in each of those items. */
  List<String> all(Map<String, String> fields) {
    return IntStream.range(0, items(fields)).mapToObj(item -> in(fields, item)).toList();
  }

  /** A field's text as a cell of an export. */
  Object cell(String text) {
    if (text.isEmpty()) {
      return text;
    }
    if (type == Type.ANSWER) {
      return text.equals("true") ? "yes" : "no";
    }
    return number != null && !text.contains(";") ? new BigDecimal(text) : text;
  }
}

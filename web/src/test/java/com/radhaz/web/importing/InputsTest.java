package com.radhaz.web.importing;

import static org.assertj.core.api.Assertions.assertThat;

import com.radhaz.core.input.Coded;
import com.radhaz.core.station.Station;
import com.radhaz.persistence.study.Draft;
import com.radhaz.web.editor.StationForm;
import com.radhaz.web.form.Fieldset;
import com.radhaz.web.form.Form;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Fails for an input that was added to a draft but not to the editor or the sheet of stations. */
class InputsTest {
  /**
   * The catalog's entry is a maker and a model in a sheet, and the wording is left to the editor.
   */
  private static final Set<String> NOT_IN_SHEETS =
      Set.of(Draft.CATALOG_ANTENNA, "exhibit.wordingId");

  @Test
  void everyInputOfAStationHasAControl() {
    Stream<Fieldset> groups =
        Stream.concat(StationForm.common().stream(), StationForm.rare(Form.BLANK).stream());

    assertThat(
            groups
                .flatMap(group -> group.controls().stream())
                .map(control -> control.name().replaceAll("\\[\\d+]", "[]"))
                .collect(Collectors.toSet()))
        .containsExactlyInAnyOrderElementsOf(inputs("station", Station.class).toList());
  }

  @Test
  void everyInputOfADraftHasAColumn() {
    assertThat(StationColumns.ALL.stream().map(Column::path))
        .containsAll(
            inputs("", Draft.class).filter(path -> !NOT_IN_SHEETS.contains(path)).toList());
  }

  private static Stream<String> inputs(String path, Type type) {
    if (type instanceof Class<?> record && record.isRecord()) {
      return Stream.of(record.getRecordComponents())
          // The API's single emission is the first of the emissions everywhere else.
          .filter(part -> !part.getName().equals("emission"))
          .flatMap(
              part ->
                  inputs(
                      (path.isEmpty() ? "" : path + ".") + part.getName(), part.getGenericType()));
    }
    if (type instanceof ParameterizedType collection
        && collection.getActualTypeArguments()[0] instanceof Class<?> item) {
      if (collection.getRawType() == Map.class) {
        return Stream.of(item.getEnumConstants()).map(key -> path + "." + ((Coded) key).code());
      }
      if (item.isRecord()) {
        return inputs(path + "[]", item);
      }
    }
    return Stream.of(path);
  }
}

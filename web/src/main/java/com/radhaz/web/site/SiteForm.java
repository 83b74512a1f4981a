package com.radhaz.web.site;

import com.radhaz.core.quantity.Figures;
import com.radhaz.core.sitemap.Grounds;
import com.radhaz.core.sitemap.PointOfInterest;
import com.radhaz.core.sitemap.Pointing;
import com.radhaz.core.sitemap.Position;
import com.radhaz.core.station.Site;
import com.radhaz.persistence.site.Placement;
import com.radhaz.persistence.site.SiteDetails;
import com.radhaz.persistence.site.Sites;
import com.radhaz.persistence.study.StudyContent;
import com.radhaz.web.form.Control;
import com.radhaz.web.form.Fieldset;
import com.radhaz.web.form.Form;
import com.radhaz.web.form.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A site's inputs, with a group for each antenna and each place. */
final class SiteForm {
  static final String FIND = "find";

  private static final String REMOVE = "remove";
  private static final Pattern ROW = Pattern.compile("(antennas|points)\\[(\\d{1,3})]\\.(.*)");

  private SiteForm() {}

  /**
   * What was typed, without blank and removed rows, so that a row's number is the one on the map.
   */
  static Map<String, String> compacted(Map<String, String> typed) {
    Map<String, String> fields = new HashMap<>(typed);
    fields.keySet().removeIf(name -> ROW.matcher(name).matches());
    for (String list : List.of(SiteDetails.ANTENNAS, SiteDetails.POINTS)) {
      List<Map<String, String>> rows = rows(typed, list);
      for (int i = 0; i < rows.size(); i++) {
        String path = list + "[" + i + "].";
        rows.get(i).forEach((name, value) -> fields.put(path + name, value));
      }
    }
    return fields;
  }

  static Set<Long> chosenStudies(Form form) {
    return rows(form.values(), SiteDetails.ANTENNAS).stream()
        .map(row -> row.getOrDefault(Placement.STUDY, ""))
        .filter(id -> id.matches("\\d{1,18}"))
        .map(Long::valueOf)
        .collect(Collectors.toSet());
  }

  static List<Fieldset> fieldsets(Form form, List<Sites.StudyChoice> studies) {
    List<Fieldset> fieldsets = new ArrayList<>();
    fieldsets.add(
        Fieldset.of(
            "Map",
            Control.text(SiteDetails.NAME).needed().wide(),
            Control.number(Grounds.LATITUDE).needed().hint("27.5081 or 27°30'29.1\"N"),
            Control.number(Grounds.LONGITUDE).needed().hint("-99.5215 or 99°31'17.5\"W"),
            Control.number(Grounds.SIZE)
                .fallback(Figures.plain(Grounds.DEFAULT_SIZE_M))
                .hint("The map is a square."),
            Control.number(Grounds.PLAN_HEIGHT)
                .fallback(Figures.plain(Grounds.DEFAULT_PLAN_HEIGHT_M))
                .hint("Above the ground, and above the roof."),
            Control.number(Grounds.ROOF_HEIGHT).hint("Optional: adds a plan for people on it."),
            Control.checkbox("archived", "Archived: its studies are free for another site")));
    Stream<Option> choices =
        studies.stream()
            .map(
                study ->
                    new Option(
                        Long.toString(study.id()),
                        StudyContent.numberOf(study.id()) + " " + study.title()));
    fieldsets.addAll(
        groups(
            form,
            SiteDetails.ANTENNAS,
            "Antenna ",
            List.of(
                Control.select(Placement.STUDY, "Study", "Choose a study", choices),
                Control.text(Placement.NAME).hint("Blank is the study’s title."),
                Control.number(Position.EAST)
                    .hint("West is negative. Blank is the study’s coordinates."),
                Control.number(Position.NORTH).hint("South is negative."),
                Control.number(Position.HEIGHT)
                    .hint("Of its center. Blank is the study’s, with its building."),
                Control.number(Site.SATELLITES)
                    .hint("Such as 101W. With no pointing here, it is the study’s."),
                Control.number(Pointing.AZIMUTH).hint("Clockwise from true north."),
                Control.number(Pointing.ELEVATION),
                Control.number(Site.ARC_WEST).hint("The worst case over the arc is taken."),
                Control.number(Site.ARC_EAST))));
    fieldsets.addAll(
        groups(
            form,
            SiteDetails.POINTS,
            "Point of interest P",
            List.of(
                Control.text(PointOfInterest.NAME).hint("Such as a balcony or a walkway."),
                Control.number(Position.HEIGHT)
                    .fallback(Figures.plain(Grounds.DEFAULT_PLAN_HEIGHT_M)),
                Control.number(Position.EAST),
                Control.number(Position.NORTH))));
    return fieldsets;
  }

  /** The rows in use, and a blank one. */
  private static List<Fieldset> groups(
      Form form, String list, String title, List<Control> controls) {
    int used = rows(form.values(), list).size();
    List<Control> removable =
        Stream.concat(
                controls.stream(), Stream.of(Control.checkbox(REMOVE, "Take it off the site")))
            .toList();
    return IntStream.rangeClosed(0, used)
        .mapToObj(
            row ->
                new Fieldset(
                        title + (row + 1), row < used ? removable : controls, false, row == used)
                    .in(list + "[" + row + "]"))
        .toList();
  }

  private static List<Map<String, String>> rows(Map<String, String> fields, String list) {
    Map<Integer, Map<String, String>> rows = new TreeMap<>();
    fields.forEach(
        (name, value) -> {
          Matcher row = ROW.matcher(name);
          if (row.matches() && row.group(1).equals(list) && !value.isBlank()) {
            rows.computeIfAbsent(Integer.valueOf(row.group(2)), index -> new HashMap<>())
                .put(row.group(3), value);
          }
        });
    return rows.values().stream().filter(row -> !row.containsKey(REMOVE)).toList();
  }
}

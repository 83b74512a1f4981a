package com.radhaz.web.review;

import com.radhaz.web.form.Control;
import com.radhaz.web.form.Fieldset;
import com.radhaz.web.form.Form;
import com.radhaz.web.form.FormPage;
import java.util.List;
import java.util.Map;

/**
 * A folded form on the revision page.
 *
 * @param path where it posts, under the revision's address
 * @param open it was just refused, and holds what was typed
 */
public record SideForm(
    String code,
    String path,
    String summary,
    String button,
    List<Control> controls,
    Form form,
    boolean open) {
  static SideForm of(
      String code, String summary, String button, Map<String, String> stored, Control... controls) {
    return new SideForm(code, code, summary, button, List.of(controls), Form.of(stored), false);
  }

  SideForm at(String otherPath) {
    return new SideForm(code, otherPath, summary, button, controls, form, open);
  }

  SideForm after(String tried, Form typed) {
    return tried.equals(code)
        ? new SideForm(code, path, summary, button, controls, typed, true)
        : this;
  }

  public String encoding() {
    return new FormPage(
            summary, "", path, button, List.of(new Fieldset("", controls, false, false)))
        .encoding();
  }
}

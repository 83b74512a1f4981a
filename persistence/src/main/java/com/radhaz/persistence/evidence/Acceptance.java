package com.radhaz.persistence.evidence;

import com.radhaz.core.finding.Mitigation;
import com.radhaz.core.input.TextField;
import com.radhaz.persistence.store.DateField;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/**
 * The licensee's agreement to the mitigation measures.
 *
 * @param measures those that the revision had when the agreement was recorded
 */
public record Acceptance(String acceptedBy, LocalDate acceptedOn, List<Mitigation> measures) {
  public static final TextField BY =
      TextField.line("acceptedBy", "Who at the licensee accepted", 300);
  public static final DateField ON = new DateField("acceptedOn", "Accepted on");

  public boolean covers(Set<Mitigation> chosen) {
    return measures.containsAll(chosen);
  }
}

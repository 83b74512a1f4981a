package com.radhaz.persistence.audit;

import com.radhaz.persistence.store.Json;
import org.jspecify.annotations.Nullable;

/**
 * What a use case did, as the trail records it. Text that does not apply is empty.
 *
 * @param before the record as JSON before the change
 * @param contentHash the submission that the change concerns
 * @param exhibitHash the PDF that the change concerns
 */
public record Change(
    Action action,
    String subject,
    @Nullable Long studyId,
    @Nullable Integer revisionNumber,
    String before,
    String after,
    String reason,
    String contentHash,
    String exhibitHash) {

  /** A change to a record other than a study. */
  public static Change of(
      Action action, String subject, @Nullable Object before, @Nullable Object after) {
    return new Change(action, subject, null, null, json(before), json(after), "", "", "");
  }

  public static String json(@Nullable Object value) {
    return value == null ? "" : Json.write(value);
  }
}

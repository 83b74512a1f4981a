package com.radhaz.persistence.evidence;

import com.radhaz.core.input.Checks;
import com.radhaz.persistence.store.RefusedException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What backs a revision. It is frozen and hashed with the rest of the content. */
public record Evidence(List<Attachment> attachments, @Nullable Acceptance acceptance) {
  public static final Evidence NONE = new Evidence(List.of(), null);
  private static final int MOST_ATTACHMENTS = 50;

  public Evidence {
    attachments = List.copyOf(attachments);
    new Checks()
        .refuseIf(
            attachments.size() > MOST_ATTACHMENTS,
            Attachment.FILE,
            "A revision takes at most " + MOST_ATTACHMENTS + " attachments.")
        .done();
  }

  public Attachment attachment(String sha256) {
    return attachments.stream()
        .filter(each -> each.file().sha256().equals(sha256))
        .findFirst()
        .orElseThrow(() -> RefusedException.notFound("such attachment"));
  }

  /** The same file again replaces its name and description. */
  Evidence with(Attachment added) {
    return new Evidence(
        Stream.concat(without(added.file().sha256()).attachments.stream(), Stream.of(added))
            .toList(),
        acceptance);
  }

  Evidence without(String sha256) {
    return new Evidence(
        attachments.stream().filter(each -> !each.file().sha256().equals(sha256)).toList(),
        acceptance);
  }

  public Evidence acceptedAs(@Nullable Acceptance agreed) {
    return new Evidence(attachments, agreed);
  }
}

package com.radhaz.persistence.archive;

import com.radhaz.core.input.FieldReader;
import com.radhaz.persistence.lookup.Filing;
import com.radhaz.persistence.study.Draft;
import org.jspecify.annotations.Nullable;

/**
 * What staff say about a filing from before Radhaz.
 *
 * @param figures null until someone enters them
 */
public record ArchiveDetails(
    long projectId, String title, Filing filing, @Nullable FiledFigures figures) {
  public static ArchiveDetails read(FieldReader in, boolean withFigures) {
    long projectId = in.id("projectId", "Project");
    String title = in.requiredText(Draft.TITLE);
    Filing filing = Filing.read(in);
    return new ArchiveDetails(
        projectId, title, filing, withFigures ? in.attempt(FiledFigures::read).orElse(null) : null);
  }
}

package com.radhaz.persistence.archive;

import com.radhaz.core.recheck.Standing;
import com.radhaz.persistence.store.FileRef;
import org.jspecify.annotations.Nullable;

/** A filing from before Radhaz. It has no state and no signatures: nobody approved it here. */
public record Archived(
    long id,
    long version,
    ArchiveDetails details,
    FileRef pdf,
    String textNote,
    Standing standing,
    @Nullable Long correctedStudyId) {}

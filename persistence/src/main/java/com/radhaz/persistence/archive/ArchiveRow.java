package com.radhaz.persistence.archive;

import com.radhaz.core.recheck.Standing;
import com.radhaz.persistence.lookup.Filing;
import com.radhaz.persistence.study.State;
import org.jspecify.annotations.Nullable;

/**
 * An archived filing in a list.
 *
 * @param correction the state of the corrected study's latest revision; null if there is none
 */
public record ArchiveRow(
    long id,
    String title,
    String customer,
    String projectNumber,
    Filing filing,
    Standing standing,
    @Nullable State correction) {}

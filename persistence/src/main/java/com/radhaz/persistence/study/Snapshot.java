package com.radhaz.persistence.study;

import java.util.List;

/**
 * A revision's content with the signatures on it.
 *
 * @param contentHash empty until the content is frozen
 */
public record Snapshot(StudyContent content, String contentHash, List<SignOff> signatures) {
  static Snapshot of(Submission submission) {
    return new Snapshot(submission.content(), submission.sha256(), submission.signOffs());
  }
}

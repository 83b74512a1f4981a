package com.radhaz.web.review;

import com.radhaz.persistence.review.Comment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A revision's comments as one reader sees them.
 *
 * @param ask the form for a new comment; null if the reader cannot add one
 */
public record Discussion(List<Talk> talks, @Nullable SideForm ask) {
  /** A comment with what the reader can do about it. */
  public record Talk(Comment comment, @Nullable SideForm answer, boolean resolvable) {}

  public long open() {
    return talks.stream().filter(talk -> talk.comment().open()).count();
  }
}

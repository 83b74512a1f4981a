package com.radhaz.web.study;

import com.radhaz.persistence.study.RevisionView;
import java.util.List;

/** Something from outside a revision that its reader should know. Each bean is asked. */
public interface RevisionAdvice {
  /** A warning with the link that follows it up. */
  record Advice(String text, String linkLabel, String link) {}

  List<Advice> on(RevisionView revision);
}

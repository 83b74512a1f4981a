package com.radhaz.persistence.study;

import com.radhaz.persistence.firm.FirmSettings;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.store.Slice;
import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.stream.Stream;

/** Lists of studies. */
@ApplicationScoped
@Transactional
public class StudyLists {
  private static final String ROWS =
      """
      select s.id, r.number, r.title, r.state, c.name, p.number, r.changedAt
      from Revision r join Study s on s.id = r.studyId
        join Project p on p.id = s.projectId join Customer c on c.id = p.customerId
      """;

  @Inject FirmSettings firm;

  /** The latest revision of each study whose title, customer, project or antenna has the text. */
  public Slice<StudyRow> search(String text, int page) {
    String where =
        """
        where r.number = (select max(o.number) from Revision o where o.studyId = s.id)
          and (s.id = :id or locate(lower(:text),
            lower(r.title || ' ' || c.name || ' ' || p.number || ' ' || p.name || ' ' || r.antennaName)) > 0)
        order by r.changedAt desc, r.id desc
        """;
    long id = text.matches("(?i)RH-\\d{1,18}") ? Long.parseLong(text.substring(3)) : 0;
    TypedQuery<StudyRow> query = query(where).setParameter("text", text).setParameter("id", id);
    return Slice.fetch(
        page, (first, count) -> query.setFirstResult(first).setMaxResults(count).getResultList());
  }

  public List<StudyRow> draftsOf(Actor actor) {
    return query("where r.state = :state and :me member of r.authors order by r.changedAt desc")
        .setParameter("state", State.DRAFT)
        .setParameter("me", actor.id())
        .getResultList();
  }

  /** The revisions that the actor can move forward, oldest first. */
  public List<StudyRow> waitingFor(Actor actor) {
    boolean selfApproval = firm.get().details().selfApproval();
    return query(
            "where (r.state in :own and :me member of r.authors) or (r.state in :others and :me not"
                + " member of r.authors) order by r.changedAt")
        .setParameter("own", actionable(actor, true, selfApproval))
        .setParameter("others", actionable(actor, false, selfApproval))
        .setParameter("me", actor.id())
        .getResultList();
  }

  private static List<State> actionable(Actor actor, boolean author, boolean selfApproval) {
    return Stream.of(State.values())
        .filter(
            state ->
                Stream.of(Verb.REVIEW, Verb.APPROVE, Verb.ISSUE)
                    .anyMatch(verb -> verb.refusal(actor, state, author, selfApproval).isEmpty()))
        .toList();
  }

  private static TypedQuery<StudyRow> query(String where) {
    return Panache.getEntityManager().createQuery(ROWS + where, StudyRow.class);
  }
}

package com.radhaz.persistence.review;

import com.radhaz.persistence.staff.Role;
import com.radhaz.persistence.store.Sql;
import java.util.List;

/** A member of staff, as far as assigning and notifying need to know. */
public record Colleague(long id, String name, String email, boolean manager, boolean active) {
  /** Everyone who has the role of an engineer or a manager, or ever wrote or signed a revision. */
  static List<Colleague> all() {
    return new Sql(
            """
            select * from (
              select id, display_name, email, archived,
                array(select role from staff_role where staff_id = s.id) as roles from staff s) s
            where roles && '{ENGINEER,MANAGER}'
              or exists (select from revision_author where staff_id = s.id)
              or exists (select from revision_index where approver_id = s.id)
            order by lower(display_name), id
            """)
        .list(
            row -> {
              List<Object> roles = List.of((Object[]) row.getArray("roles").getArray());
              boolean manager = roles.contains(Role.MANAGER.name());
              return new Colleague(
                  row.getLong("id"),
                  row.getString("display_name"),
                  row.getString("email"),
                  manager,
                  !row.getBoolean("archived") && (manager || roles.contains(Role.ENGINEER.name())));
            });
  }
}

package com.radhaz.persistence.staff;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Optional;

@Entity
@SuppressWarnings("UnusedVariable") // Queries select by issuer and subject.
class StaffIdentity extends PanacheEntityBase {
  @Id private long staffId;
  private String issuer;
  private String subject;

  StaffIdentity() {}

  StaffIdentity(long staffId, Identity identity) {
    this.staffId = staffId;
    this.issuer = identity.issuer();
    this.subject = identity.subject();
  }

  static Optional<Staff> ownerOf(Identity identity) {
    return StaffIdentity.<StaffIdentity>find(
            "issuer = ?1 and subject = ?2", identity.issuer(), identity.subject())
        .<StaffIdentity>singleResultOptional()
        .map(link -> Staff.<Staff>findById(link.staffId));
  }

  static boolean exists(long staffId, String issuer) {
    return StaffIdentity.count("staffId = ?1 and issuer = ?2", staffId, issuer) > 0;
  }
}

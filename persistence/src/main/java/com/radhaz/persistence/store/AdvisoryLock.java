package com.radhaz.persistence.store;

import io.quarkus.hibernate.orm.panache.Panache;

/** The database-wide locks, in one place so that their keys cannot collide. */
public enum AdvisoryLock {
  AUDIT_CHAIN(65),
  IMPORT(70),
  /** Two admins who demote each other at once must not leave the firm with none. */
  STAFF_ROSTER(66),
  /** Two studies for the same new customer must not add it twice. */
  INTAKE(71);

  private final long key;

  AdvisoryLock(long key) {
    this.key = key;
  }

  /** Waits for the lock, and holds it until the transaction ends. */
  public void take() {
    Panache.getEntityManager()
        .createNativeQuery("select 1 from pg_advisory_xact_lock(?1)")
        .setParameter(1, key)
        .getSingleResult();
  }
}

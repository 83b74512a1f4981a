package com.radhaz.persistence.staff;

import com.radhaz.persistence.store.RefusedException;
import com.radhaz.persistence.store.Sha256;
import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.Query;

/** Counts wrong passwords in the database, by its clock, so that every node has the same count. */
@ApplicationScoped
class Throttle {
  /** Stands for the address of someone already signed in, whom no stranger's failures shut out. */
  static final String SIGNED_IN = "signed in";

  private static final int PER_ACCOUNT_AND_ADDRESS = 10;
  private static final int PER_ACCOUNT = 50;
  private static final int ACCOUNTS_PER_ADDRESS = 100;
  private static final String WINDOW = "interval '15 minutes'";

  /** Each limit holds until the failure that reached it leaves the window. */
  private static final String SECONDS_TO_WAIT =
      """
      select coalesce(cast(ceil(extract(epoch from greatest(
        (select failed_at from failed_attempt where account = :account and address = :address
          order by 1 desc offset %d limit 1),
        (select greatest(
            (select failed_at from failed_attempt where account = :account
              order by 1 desc offset %d limit 1),
            (select max(failed_at) from failed_attempt where address = :address
              group by account order by 1 desc offset %d limit 1))
          where :address <> '%s' and not exists (
            select 1 from sign_in_address where account = :account and address = :address))
        ) + %s - clock_timestamp())) as bigint), 0)
      """
          .formatted(
              PER_ACCOUNT_AND_ADDRESS - 1,
              PER_ACCOUNT - 1,
              ACCOUNTS_PER_ADDRESS - 1,
              SIGNED_IN,
              WINDOW);

  @Inject Event<Lockout> lockouts;

  void requireOpen(String username, String address) {
    long seconds =
        ((Number)
                query(SECONDS_TO_WAIT, username).setParameter("address", address).getSingleResult())
            .longValue();
    if (seconds > 0) {
      lockouts.fire(new Lockout(seconds));
      long minutes = (seconds + 59) / 60;
      throw new RefusedException(
          RefusedException.Ground.THROTTLED,
          "Too many wrong passwords. Try again in %d %s, or ask an admin to set a new password."
              .formatted(minutes, minutes == 1 ? "minute" : "minutes"));
    }
  }

  /** Makes this account's attempts and password changes take turns until the transaction ends. */
  void lock(String username) {
    query("select 1 from pg_advisory_xact_lock(1, hashtext(:account))", username).getSingleResult();
  }

  void failed(String username, String address) {
    forgetOld();
    query("insert into failed_attempt (account, address) values (:account, :address)", username)
        .setParameter("address", address)
        .executeUpdate();
  }

  void succeeded(String username, String address) {
    forgetOld();
    query("delete from failed_attempt where account = :account and address = :address", username)
        .setParameter("address", address)
        .executeUpdate();
    query(
            "delete from sign_in_address where account = :account and seen_at < now() - interval"
                + " '90 days'",
            username)
        .executeUpdate();
    query(
            "insert into sign_in_address (account, address) values (:account, :address) on conflict"
                + " (account, address) do update set seen_at = now()",
            username)
        .setParameter("address", address)
        .executeUpdate();
  }

  void lift(String username) {
    lock(username);
    query("delete from failed_attempt where account = :account", username).executeUpdate();
  }

  private static void forgetOld() {
    Panache.getEntityManager()
        .createNativeQuery(
            "delete from failed_attempt where id in (select id from failed_attempt where failed_at"
                + " < now() - "
                + WINDOW
                + " for update skip locked)")
        .executeUpdate();
  }

  private static Query query(String sql, String username) {
    return Panache.getEntityManager()
        .createNativeQuery(sql)
        .setParameter("account", Sha256.of(username));
  }
}

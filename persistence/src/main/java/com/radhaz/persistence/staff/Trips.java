package com.radhaz.persistence.staff;

import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.persistence.store.Sha256;
import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Query;
import jakarta.transaction.Transactional;
import java.util.List;

/** Keeps each trip to the provider until the browser that began it comes back, once. */
@ApplicationScoped
@Transactional
public class Trips {
  private static final String OLDEST = "now() - interval '10 minutes'";

  /** The state that names the trip to the provider. */
  public String begin(Trip trip, String browser) {
    Panache.getEntityManager()
        .createNativeQuery("delete from provider_trip where started_at < " + OLDEST)
        .executeUpdate();
    String state = Secrets.next();
    query("insert into provider_trip values (?1, ?2, ?3, now())", state, browser)
        .setParameter(3, Json.write(trip))
        .executeUpdate();
    return state;
  }

  public Trip end(String state, String browser) {
    List<?> found =
        query(
                "with ended as (delete from provider_trip where state_hash = ?1 and browser_hash ="
                    + " ?2 and started_at > "
                    + OLDEST
                    + " returning details) select details from ended",
                state,
                browser)
            .getResultList();
    if (found.isEmpty()) {
      throw new RefusedException(
          RefusedException.Ground.NOT_ALLOWED,
          "This answer from your provider is over ten minutes old, was already used, or is for"
              + " another browser. Start again.");
    }
    return Json.read((String) found.get(0), Trip.class);
  }

  private static Query query(String sql, String state, String browser) {
    return Panache.getEntityManager()
        .createNativeQuery(sql)
        .setParameter(1, Sha256.of(state))
        .setParameter(2, Sha256.of(browser));
  }
}

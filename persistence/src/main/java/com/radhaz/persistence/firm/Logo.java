package com.radhaz.persistence.firm;

import com.radhaz.persistence.store.Sha256;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Base64;
import org.hibernate.annotations.Immutable;

/** A logo by its hash. Submissions name theirs, so an old one is kept when it is replaced. */
@Entity
@Immutable
class Logo extends PanacheEntityBase {
  @Id private String sha256;
  private byte[] png;

  Logo() {}

  Logo(byte[] png) {
    this.sha256 = Sha256.of(png);
    this.png = png;
  }

  String sha256() {
    return sha256;
  }

  String base64() {
    return Base64.getEncoder().encodeToString(png);
  }
}

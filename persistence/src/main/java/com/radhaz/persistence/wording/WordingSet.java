package com.radhaz.persistence.wording;

import com.radhaz.persistence.register.Described;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.store.Stored;
import com.radhaz.persistence.store.Versioned;
import jakarta.persistence.Entity;
import org.hibernate.annotations.ColumnTransformer;

@Entity
class WordingSet extends Versioned implements Described<WordingDetails> {
  @ColumnTransformer(write = "?::jsonb")
  private String details;

  WordingSet() {}

  @Override
  public void describe(WordingDetails wording) {
    details = Json.write(wording);
  }

  @Override
  public Stored<WordingDetails> stored() {
    return with(Json.read(details, WordingDetails.class));
  }
}

package com.radhaz.web.review;

import com.radhaz.persistence.review.Notice;
import com.radhaz.web.access.AccessSettings;
import com.radhaz.web.study.RevisionPages;
import io.quarkus.logging.Log;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Emails each notice where SMTP is configured: after the commit, and without waiting. */
@ApplicationScoped
class NoticeMail {
  @Inject Instance<ReactiveMailer> mailer;

  @ConfigProperty(name = "radhaz.smtp.host")
  Optional<String> host = Optional.empty();

  void send(@Observes(during = TransactionPhase.AFTER_SUCCESS) Notice.Sent notice) {
    if (host.isEmpty()) {
      return;
    }
    String site =
        AccessSettings.url().isEmpty()
            ? System.getProperty("radhaz.url", "")
            : AccessSettings.url();
    String text = notice.message() + "\n\n" + site + RevisionPages.address(notice.ref());
    for (String address : notice.addresses()) {
      try {
        mailer
            .get()
            .send(Mail.withText(address, notice.subject(), text))
            .subscribe()
            .with(sent -> {}, failure -> warn(address, failure));
      } catch (RuntimeException failure) {
        warn(address, failure);
      }
    }
  }

  private static void warn(String address, Throwable failure) {
    Log.warnf("A notice could not be mailed to %s: %s", address, failure.getMessage());
  }
}

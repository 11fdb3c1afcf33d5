package org.runcast.app.api.mail;

import io.micronaut.http.HttpStatus;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.app.MailSettings;
import org.runcast.app.ServiceSettings;
import org.runcast.app.api.http.Problem;
import org.runcast.app.api.mail.MailServer.Failure;
import org.runcast.app.api.mail.MailServer.Fault;
import org.runcast.app.api.view.View;
import org.runcast.app.kafka.AlertDelivery;
import org.runcast.app.kafka.Outputs;
import org.runcast.events.Alert;
import org.runcast.events.AlertState;
import org.runcast.events.Mailing;
import org.runcast.events.Recipient;
import org.runcast.topics.Definitions;
import org.runcast.topics.EventChecks;
import org.runcast.topics.InvalidEventException;
import org.runcast.topics.Topics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Mails each alert as it is raised and each briefing when it is due, and records how it went. */
@Singleton
public final class PostOffice implements AlertDelivery.Courier {
  private static final Logger LOG = LoggerFactory.getLogger(PostOffice.class);

  /** Outlasts greylisting. After it, one full mailbox no longer holds up everyone's mail. */
  private static final Duration PATIENCE = Duration.ofMinutes(15);

  private final ServiceSettings settings;
  private final View view;

  /** Who has had, or will never get, the alert that is being tried again. */
  private final Set<List<String>> served = new HashSet<>();

  private final Map<String, Instant> deferredSince = new HashMap<>();

  /** The last day whose briefing is dealt with, by address. The view lags it. */
  private final Map<String, LocalDate> briefed = new ConcurrentHashMap<>();

  PostOffice(ServiceSettings settings, View view) {
    this.settings = settings;
    this.view = view;
  }

  static boolean hearsOf(Recipient recipient, @Nullable String fishery) {
    List<String> fisheries = recipient.getFisheries();
    return fisheries == null || (fishery != null && fisheries.contains(fishery));
  }

  List<Recipient> recipients() {
    return view.under(Topics.RECIPIENTS, "")
        .filter(one -> !one.getRetracted() && isSound(one))
        .toList();
  }

  /** Any Kafka client can write one, and no stream checks it. */
  private static boolean isSound(Recipient recipient) {
    try {
      EventChecks.check(recipient, Instant.now());
      return true;
    } catch (InvalidEventException e) {
      return false;
    }
  }

  Optional<Mailing> lastMailing(Recipient recipient) {
    return view.get(Topics.MAILINGS, key(recipient));
  }

  @Override
  public boolean deliver(Alert alert) throws InterruptedException {
    if (alert.getState() != AlertState.RAISED) {
      return true;
    }
    String fishery = alert.getFishery();
    String name =
        fishery == null
            ? String.valueOf(alert.getScenario())
            : view.get(Topics.FISHERIES, fishery).map(Definitions::name).orElse(fishery);
    Letter letter = letters().of(alert, name);
    boolean done = true;
    for (Recipient recipient : recipients()) {
      List<String> delivery = List.of(letter.identity(), key(recipient));
      if (recipient.getAlerts() && hearsOf(recipient, fishery) && !served.contains(delivery)) {
        Failure failure = send(recipient, letter, null);
        if (isSettled(recipient, failure)) {
          served.add(delivery);
        } else if (isDown(failure)) {
          return false;
        } else {
          done = false;
        }
      }
    }
    if (done) {
      served.removeIf(delivery -> delivery.get(0).equals(letter.identity()));
    }
    return done;
  }

  /** Sends the briefings that are due. */
  @Override
  public boolean lead() throws InterruptedException {
    boolean done = true;
    for (Recipient recipient : recipients()) {
      LocalDate day = dueDay(recipient, lastBriefed(recipient), Instant.now());
      if (day != null) {
        Briefing briefing = Briefing.of(view, recipient, day);
        Failure failure =
            briefing.hasNews()
                ? send(recipient, letters().of(briefing, day.toString()), day)
                : null;
        if (isSettled(recipient, failure)) {
          briefed.put(key(recipient), day);
          // One at a time, so that a long list holds no alert up.
          return true;
        } else if (isDown(failure)) {
          return false;
        }
        done = false;
      }
    }
    return done;
  }

  /** The day whose briefing a recipient is waiting for, if any. */
  static @Nullable LocalDate dueDay(Recipient recipient, @Nullable LocalDate last, Instant now) {
    String time = recipient.getBriefingAt();
    ZonedDateTime local = now.atZone(ZoneId.of(recipient.getTimeZone()));
    boolean due =
        time != null
            && !local.toLocalTime().isBefore(LocalTime.parse(time))
            && (last == null || last.isBefore(local.toLocalDate()));
    return due ? local.toLocalDate() : null;
  }

  /** Sends a briefing outside the schedule. Null if the server took it. */
  @Nullable Failure briefNow(Recipient recipient) throws InterruptedException {
    Briefing briefing =
        Briefing.of(view, recipient, LocalDate.now(ZoneId.of(recipient.getTimeZone())));
    return send(recipient, letters().of(briefing, Instant.now().toString()), null);
  }

  private @Nullable LocalDate lastBriefed(Recipient recipient) {
    return Stream.concat(
            Stream.ofNullable(briefed.get(key(recipient))),
            lastMailing(recipient).map(Mailing::getBriefedOn).stream())
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  private @Nullable Failure send(Recipient recipient, Letter letter, @Nullable LocalDate briefingOf)
      throws InterruptedException {
    Failure failure = new MailServer(mail()).send(recipient.getAddress(), letter);
    if (failure != null) {
      LOG.warn("No mail went to {}. {}", recipient.getAddress(), failure.cause());
    } else if (briefingOf != null) {
      briefed.put(key(recipient), briefingOf);
    }
    Outputs.publish(
        settings.cluster(),
        Topics.MAILINGS,
        List.of(
            new Mailing(
                key(recipient),
                Instant.now(),
                failure == null ? null : failure.cause(),
                lastBriefed(recipient))));
    return failure;
  }

  /** False if the letter should be tried again. */
  private boolean isSettled(Recipient recipient, @Nullable Failure failure) {
    if (failure == null || failure.fault() == Fault.ADDRESS) {
      deferredSince.remove(key(recipient));
      return true;
    }
    Instant now = Instant.now();
    return !isDown(failure)
        && deferredSince
            .computeIfAbsent(key(recipient), address -> now)
            .plus(PATIENCE)
            .isBefore(now);
  }

  private static boolean isDown(@Nullable Failure failure) {
    return failure != null && failure.fault() == Fault.SERVER;
  }

  private Letters letters() {
    return new Letters(mail().dashboard());
  }

  private MailSettings mail() {
    MailSettings mail = settings.mail();
    if (mail == null) {
      throw new Problem(
          HttpStatus.CONFLICT, "No mail server is set. Start Runcast with --smtp and --mail-from.");
    }
    return mail;
  }

  private static String key(Recipient recipient) {
    return Topics.RECIPIENTS.keyOf(recipient);
  }
}

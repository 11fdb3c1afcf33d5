package org.runcast.fishery.alerts;

import java.util.function.Supplier;
import org.runcast.events.AlertKind;
import org.runcast.models.alerts.Trigger;

/**
 * One watched level.
 *
 * @param raised what to say if it raises an alert, and while that stays open
 * @param cleared what to say if it clears one
 */
record Signal(
    AlertKind kind,
    String subject,
    double level,
    Trigger trigger,
    Supplier<String> raised,
    Supplier<String> cleared) {}

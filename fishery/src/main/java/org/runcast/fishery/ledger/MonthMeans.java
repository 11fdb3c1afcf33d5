package org.runcast.fishery.ledger;

import org.runcast.models.run.DailyValues;

/**
 * A station's means of one variable, in the month and on each of its days; NaN where it has none.
 */
public record MonthMeans(double month, DailyValues daysOfMonth) {}

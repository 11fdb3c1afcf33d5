const LOCALE = "en-US";
const WHOLE = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 0 });
const ROUGH = new Intl.NumberFormat(LOCALE, { maximumSignificantDigits: 3 });
const COMPACT = new Intl.NumberFormat(LOCALE, { notation: "compact", maximumSignificantDigits: 3 });
const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );

/** @param {number} value as 1,234,567 */
export const whole = (value) => minus(WHOLE.format(Math.round(value) + 0));

/** @param {number} value as 1.23M */
export const compact = (value) => minus(COMPACT.format(value));

/**
 * @param {number} lower
 * @param {number} upper
 */
export const compactRange = (lower, upper) => `${compact(lower)}–${compact(upper)}`;

/** @param {number} share from 0 to 1, as 12% */
export const percent = (share) => `${whole(share * 100)}%`;

/** @param {number} share a chance, never rounded to a certainty */
export const chance = (share) => (share > 0.99 ? ">99%" : share < 0.01 ? "<1%" : percent(share));

/** @param {number} value with one decimal */
export const tenths = (value) => minus((Math.round(value * 10) / 10 + 0).toFixed(1));

/** @param {number} value of any size, in a unit that is not known */
export const measure = (value) =>
  Math.abs(value) >= 100 ? whole(value) : minus(`${Number(value.toPrecision(3))}`);

/**
 * A number of fish as one would say it: 41.2 million, or 412,000.
 *
 * @param {number} value
 */
export function fish(value) {
  if (Math.abs(value) >= 999_500) return `${minus(millions(value))} million`;
  return minus(ROUGH.format(Math.round(value) + 0));
}

/**
 * @param {number} lower
 * @param {number} upper
 * @param {string} [joint]
 */
export function fishRange(lower, upper, joint = " to ") {
  return (lower >= 999_500 ? millions(lower) : fish(lower)) + joint + fish(upper);
}

/**
 * @param {number} value
 * @param {(size: number) => string} format
 */
export const signed = (value, format) => (value < 0 ? "−" : "+") + format(Math.abs(value));

/**
 * @param {number} count
 * @param {string} noun
 */
export const plural = (count, noun) => `${whole(count)} ${noun}${count === 1 ? "" : "s"}`;

/** @param {number} month from 1 */
export const monthName = (month) => MONTHS[month - 1];

/** @param {string} date ISO, as 25 Jun */
export const shortDay = (date) => `${+date.slice(8)} ${monthName(+date.slice(5, 7)).slice(0, 3)}`;

/** @param {string} date ISO, as 25 June */
export const day = (date) => `${+date.slice(8)} ${monthName(+date.slice(5, 7))}`;

/** @param {string} date ISO, as 25 June 2022 */
export const fullDay = (date) => `${day(date)} ${date.slice(0, 4)}`;

/** @param {Date} time on the reader's clock, as 14:05 */
export const clock = (time) => time.toLocaleTimeString("en-GB", { timeStyle: "short" });

/** @param {string} instant ISO, on the reader's clock */
export const moment = (instant) =>
  new Date(instant).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** @param {string} text */
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @param {string[]} items as "a, b and c" */
export const listed = (items) => new Intl.ListFormat("en-GB").format(items);

/** @param {number} value */
function millions(value) {
  const size = Math.abs(value);
  return (value / 1e6).toFixed(size >= 99.95e6 ? 0 : size >= 9.995e6 ? 1 : 2);
}

/** @param {string} text */
function minus(text) {
  return text.replace("-", "−");
}

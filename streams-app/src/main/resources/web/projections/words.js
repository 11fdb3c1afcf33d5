const DIGITS = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 4, useGrouping: false });
const LARGE = new Intl.NumberFormat("en-US", {
  notation: "compact",
  compactDisplay: "long",
  maximumSignificantDigits: 3,
});
const SHORT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 4 });

/**
 * Four significant digits. A year stays a year.
 *
 * @param {number} value
 * @param {Intl.NumberFormat} [large] how a million or more is written
 */
export function number(value, large = LARGE) {
  const size = Math.abs(value);
  let text = DIGITS.format(value + 0);
  if (size >= 1e15 || (size > 0 && size < 1e-4))
    text = Number(value.toPrecision(3)).toExponential();
  else if (size >= 1e6) text = large.format(value);
  else if (size >= 1e4) text = Math.round(value).toLocaleString("en-US");
  return text.replace(/^-/, "−");
}

/** @param {number} value on an axis */
export const tick = (value) => number(value, SHORT);

/**
 * A summary figure to three digits. Its key tells a relative change, which is a signed percentage,
 * and a share, which is a percentage.
 *
 * @param {string} key
 * @param {number} value
 */
export function digitsOf(key, value) {
  const change = /_change(_(lower|upper)_90)?$/.test(key);
  if (!change && !/(^|_)(risk|share|survival)(_|$)/.test(key))
    return number(Number(value.toPrecision(3)));
  const fine = Math.abs(value) < 0.1 || Math.abs(value - 1) < 0.01;
  const percent = fine ? Math.round(1000 * value) / 10 : Math.round(100 * value);
  return `${change && percent > 0 ? "+" : ""}${number(percent)}%`;
}

/** @param {Pick<SummaryFigure, "key" | "value" | "unit">} figure */
export const valueOf = ({ key, value, unit }) =>
  value == null ? "none" : `${digitsOf(key, value)} ${unit}`.trim();

/** @param {Scenario} scenario */
export const nameOf = (scenario) => scenario.name ?? scenario.id;

/**
 * A parameter's name in words: warming_c in °C is "warming (°C)".
 *
 * @param {string} key
 * @param {string} unit
 */
export function labelOf(key, unit) {
  const suffix = `_${unit
    .normalize("NFKD")
    .replace("μ", "u")
    .toLowerCase()
    .replace(/[^a-z0-9 ]/g, "")
    .replaceAll(" ", "_")}`;
  return spaced(key.endsWith(suffix) ? key.slice(0, -suffix.length) : key) + (unit && ` (${unit})`);
}

/** @param {string} key as warming_c, for a heading */
export const spaced = (key) => key.replaceAll("_", " ");

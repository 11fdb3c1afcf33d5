// Imports nothing, so that a self-contained report can hold it as it is.

/** The hues follow Okabe and Ito's set for colour-blind readers, adjusted for contrast. */
const LIGHT = {
  text: "#16222c",
  muted: "#566573",
  grid: "#e6eaee",
  axis: "#b9c2cb",
  surface: "#ffffff",
  past: "#8794a1",
  blue: "#0b67a3",
  orange: "#c85400",
  green: "#00805e",
  purple: "#ad5589",
  yellow: "#b07d00",
  sky: "#3d9bd1",
};

/** @typedef {typeof LIGHT} Palette */

/** @type {Palette} */
const DARK = {
  text: "#e6edf3",
  muted: "#9aa9b7",
  grid: "#26323e",
  axis: "#465564",
  surface: "#16202a",
  past: "#76879a",
  blue: "#5cb6f2",
  orange: "#f59547",
  green: "#38c79e",
  purple: "#e094c1",
  yellow: "#e8cf55",
  sky: "#aadcf7",
};

export function isDark() {
  const chosen = document.documentElement.dataset.theme;
  if (chosen === "dark" || chosen === "light") return chosen === "dark";
  return matchMedia("(prefers-color-scheme: dark)").matches;
}

/** @param {boolean} [dark] */
export function palette(dark = isDark()) {
  return dark ? DARK : LIGHT;
}

/**
 * The theme to give `echarts.init`.
 *
 * @param {Palette} [colors]
 */
export function chartTheme(colors = palette()) {
  const fontFamily = getComputedStyle(document.body).fontFamily.replaceAll('"', "");
  // Room for labels is measured in their own font, not in the one that they inherit.
  const text = { color: colors.muted, fontSize: 12, fontFamily };
  const axis = {
    axisLine: { lineStyle: { color: colors.axis } },
    axisTick: { show: false },
    axisLabel: { ...text, hideOverlap: true },
    nameTextStyle: text,
    splitLine: { lineStyle: { color: colors.grid } },
  };
  const { blue, orange, green, purple, yellow, sky, past } = colors;
  return {
    color: [blue, orange, green, purple, yellow, sky, past],
    textStyle: { fontFamily },
    categoryAxis: axis,
    valueAxis: axis,
    logAxis: axis,
    timeAxis: axis,
    // Without a zlevel, ECharts 5.3 warns as soon as a line is pointed at.
    line: { symbol: "circle", showSymbol: false, zlevel: 0 },
    legend: { textStyle: text },
    visualMap: { textStyle: text },
    tooltip: {
      confine: true,
      backgroundColor: colors.surface,
      borderColor: colors.axis,
      textStyle: { color: colors.text, fontSize: 13 },
      axisPointer: { lineStyle: { color: colors.axis } },
    },
  };
}

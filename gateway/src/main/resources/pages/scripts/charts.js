/** Charts. Series differ by their dashes or shape as well as their colour, and each page gives the figures in text too. */
import uPlot from "/webjars/uplot/dist/uPlot.esm.js";
import { visit } from "./api.js";
import { h } from "./dom.js";
import { dateTime, time } from "./format.js";
import { t } from "./text.js";

const COLOURS = ["#0b5d52", "#c77700"];
const HEIGHT = 260;

/** A series has a `label`, `values` and a `format`; with `bars` it is drawn so, against an axis of its own. */
export function chart(description, x, series) {
  const element = h("div", { class: "chart", role: "img", "aria-label": description });
  const axis = (format, more) => ({
    stroke: "#566663",
    grid: { stroke: "#e8ecea" },
    values: (_, ticks) => ticks.map(format),
    ...more,
  });
  const options = {
    height: HEIGHT,
    tzDate: (second) => uPlot.tzDate(new Date(1000 * second), visit.community.timeZone),
    scales: { x: { time: x.isTime ?? false }, bars: { range: (_, __, most) => [0, 1.1 * most || 1] } },
    axes: [
      axis(x.tick ?? x.format, { space: 70 }),
      axis(series[0].format, { size: 66 }),
      ...series
        .filter(({ bars }) => bars)
        .map(({ format }) => axis(format, { scale: "bars", side: 1, size: 74, grid: { show: false } })),
    ],
    series: [
      { label: x.label, value: (_, value) => x.format(value) },
      ...series.map(({ label, format, bars }, index) => ({
        label,
        stroke: COLOURS[index],
        points: { show: false },
        value: (_, value) => format(value),
        ...(bars
          ? {
              scale: "bars",
              width: 0,
              fill: `${COLOURS[index]}66`,
              paths: uPlot.paths.bars({ align: 1, size: [0.8, 24] }),
            }
          : { width: 2, dash: index ? [6, 4] : [], paths: uPlot.paths.stepped({ align: 1 }) }),
      })),
    ],
  };
  let plot;
  const observer = new ResizeObserver(() => {
    if (!element.isConnected) {
      observer.disconnect();
      plot?.destroy();
    } else if (plot) {
      plot.setSize({ width: element.clientWidth, height: HEIGHT });
    } else {
      plot = new uPlot(
        { ...options, width: element.clientWidth },
        [x.values, ...series.map(({ values }) => values)],
        element,
      );
    }
  });
  observer.observe(element);
  return element;
}

/** Of items that each have a `start`, and series that each name a `field`. */
export function timeChart(description, periods, series) {
  const shown = (format) => (second) => format(second == null ? null : 1000 * second);
  const starts = periods.map(({ start }) => Date.parse(start) / 1000);
  // One more point closes the last period.
  return chart(
    description,
    {
      label: t("common.time"),
      isTime: true,
      values: [...starts, starts.at(-1) + 60 * visit.community.periodMinutes],
      format: shown(dateTime),
      tick: shown(time),
    },
    series.map((one) => ({
      ...one,
      values: [...periods.map((period) => period[one.field]), one.bars ? null : periods.at(-1)[one.field]],
    })),
  );
}

/** Named amounts side by side. Those below zero run to the left. */
export function bars(amounts, format) {
  const least = amounts.reduce((low, [, value]) => Math.min(low, value), 0);
  const span = amounts.reduce((high, [, value]) => Math.max(high, value), 0) - least || 1;
  const place = (value) => `${(100 * (value - least)) / span}%`;
  return h(
    "div",
    { class: "bars" },
    amounts.map(([name, value]) => [
      h("span", {}, name),
      h(
        "svg",
        { "aria-hidden": "true" },
        h("rect", {
          x: place(Math.min(0, value)),
          width: place(least + Math.abs(value)),
          height: "100%",
          rx: 2,
          class: value < 0 ? "loss" : null,
        }),
        least < 0 && h("line", { x1: place(0), x2: place(0), y2: "100%" }),
      ),
      h("span", { class: "number" }, format(value)),
    ]),
  );
}

// What the charts share.

import { classes, h } from "./dom.js";
import { digitsOf } from "./format.js";

const STEPS = [0.01, 0.1, 1, 10, 100, 1000, 10_000].flatMap((size) => [size, 2 * size, 5 * size]);

/** Round ticks that enclose the values in at most `count` steps, and the position of a value. */
export function axis(values, count, from, to, finest = 0.5) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const fits = (size) => size >= finest && Math.ceil(most / size) - Math.floor(least / size) <= count;
  const step = STEPS.find(fits) ?? STEPS.at(-1);
  const low = Math.floor(least / step) * step;
  const high = Math.max(Math.ceil(most / step) * step, low + step);
  const length = Math.round((high - low) / step) + 1;
  const ticks = Array.from({ length }, (_, index) => low + index * step);
  return { ticks, digits: digitsOf(step), at: scale(low, high, from, to) };
}

export function scale(low, high, from, to) {
  return (value) => Math.round((from + ((value - low) / (high - low)) * (to - from)) * 10) / 10;
}

/** Grid lines across the chart, each with its value. */
export function levels({ ticks, digits, at }, left, right, format, unit = "°") {
  const level = (tick) => [
    h("line", { class: "grid", x1: left, x2: right, y1: at(tick), y2: at(tick) }),
    h(
      "text",
      { x: left - 6, y: at(tick) + 4, "text-anchor": "end" },
      `${format.number(tick, digits)}${unit}`,
    ),
  ];
  return h("g", null, ticks.map(level));
}

/** Through [x, y] points; a null breaks the line. */
export function line(points, { colour, dashed }) {
  const steps = points.map((point, index) => {
    if (!point) return "";
    return points[index - 1] ? `L${point}` : `M${point}h0`;
  });
  const style = `--colour: var(--${colour})`;
  return h("path", { class: dashed ? "line dashed" : "line", style, d: steps.join("") });
}

export function legendItem({ colour, dashed, filled }, ...children) {
  const style = `--colour: var(--${colour})`;
  return h("li", null, h("i", { class: classes("key", { dashed, filled }), style }), ...children);
}

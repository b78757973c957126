// A day from midnight to midnight, with its comfort times.

import { h } from "./dom.js";
import { css } from "./styles.js";

export const DAY_MIN = 1440;

export const dayBarStyles = css`
  .bar { position: relative; display: block; height: 12px; border-radius: 6px;
    background: color-mix(in srgb, var(--text) 9%, transparent); }
  .bar i { position: absolute; inset-block: 0; border-radius: 6px; background: var(--colour); }
  .bar .ahead { opacity: 0.35; }
  .bar .now { inset-block: -4px; width: 2px; margin-left: -1px; background: var(--text); }
  .hours { display: grid; grid-template-columns: repeat(4, 1fr); color: var(--muted); }
  .hours span { padding-left: 4px; border-left: 1px solid var(--line); font-size: 11px; }
`;

/** `slots` and `ahead` are [start, end] in minutes; `now` is a minute. */
export function dayBar(group, slots, { now, ahead } = {}) {
  const percent = (minutes) => `${(100 * minutes) / DAY_MIN}%`;
  const span = ([start, end], kind) =>
    h("i", { class: kind, style: `left: ${percent(start)}; width: ${percent(end - start)}` });
  return h(
    "span",
    { class: "bar", style: `--colour: var(--${group === "hot_water" ? "tank" : "heat"})` },
    ahead && span(ahead, "ahead"),
    slots.map((slot) => span(slot)),
    now !== undefined && h("i", { class: "now", style: `left: ${percent(now)}` }),
  );
}

export function hours(format) {
  const labels = [0, 6, 12, 18].map((hour) => h("span", null, format.hour(hour)));
  return h("div", { class: "hours", "aria-hidden": true }, labels);
}

import { axis, legendItem, levels, line, scale } from "../lib/axis.js";
import { Drawing, define } from "../lib/component.js";
import { h } from "../lib/dom.js";
import { css } from "../lib/styles.js";

const [LEFT, RIGHT, TOP, BOTTOM] = [34, 12, 10, 22];
// A limit further than this from the curve is only named in the legend.
const NEAR_LIMIT = 15;
const LETTER_WIDTH = 8;
const IN_USE = { colour: "heat" };
const TYPED = { colour: "muted", dashed: true };
const PREVIEW = { colour: "accent" };

/** A curve with its limits and operating point. Props: `plant`, `part`, `preview`. */
class CurveChart extends Drawing {
  static styles = [
    css`
      .line:not(.dashed) { stroke-width: 3; }
      .area { fill: var(--heat); opacity: 0.07; }
      .limit { fill: var(--text); opacity: 0.06; }
      .guide { fill: none; stroke: var(--muted); stroke-dasharray: 2 3; }
      .point { fill: var(--heat); stroke: var(--card-background-color); stroke-width: 2.5; }
      .halo { fill: var(--heat); opacity: 0.2; }
      .chart text.now { fill: var(--text); font-size: 14px; font-weight: 600; paint-order: stroke;
        stroke: var(--card-background-color); stroke-width: 4; stroke-linejoin: round; }
      .legend { margin-top: 6px; }
    `,
  ];

  render({ plant, part, preview }) {
    const { format, word } = plant;
    const curve = plant.curves[part.id];
    const lines = [
      curve.learned && [curve.typed, TYPED, word("typed")],
      [curve.learned ?? curve.typed, IN_USE, word(curve.learned ? "learned" : "curve")],
      preview && [preview.learned ?? preview.typed, PREVIEW, word("preview")],
    ].filter(Boolean);
    const [low, high] = [curve.min_flow, curve.max_flow].map((flow) => format.degrees(flow, 0));
    const height = Math.round(Math.min(Math.max(this.width * 0.52, 200), 290));
    return [
      h(
        "svg",
        { class: "chart", height, role: "img", "aria-label": word("curveAxes") },
        this.width > 0 && this.#draw(curve, lines, height),
      ),
      h(
        "ul",
        { class: "legend" },
        lines.map(([, look, label]) => legendItem(look, label)),
        h("li", null, word("limits"), h("b", null, `${low} – ${high}`)),
        h("li", null, word("forRoom"), h("b", null, format.degrees(curve.target))),
      ),
    ];
  }

  #draw(curve, lines, height) {
    const { plant, part } = this.props;
    const { format } = plant;
    const [right, bottom] = [this.width - RIGHT, height - BOTTOM];
    const outdoor = plant.values["outdoor.effective"];
    const setpoint = plant.values[`${part.key}.flow_setpoint`];

    const flows = lines.flatMap(([points]) => points.map(({ flow }) => flow));
    if (setpoint != null) flows.push(setpoint);
    if (curve.max_flow < Math.max(...flows) + NEAR_LIMIT) flows.push(curve.max_flow + 1);
    const flowAxis = axis(
      flows.map((flow) => format.shown(flow)),
      8,
      bottom,
      TOP,
    );
    const y = (flow) => Math.min(Math.max(flowAxis.at(format.shown(flow)), TOP), bottom);

    const ends = [curve.typed[0].outdoor, Math.max(curve.target, 20, outdoor ?? 0)];
    const [coldest, warmest] = ends.map((end) => format.shown(end));
    const across = scale(coldest, warmest, LEFT, right);
    const x = (temperature) => across(format.shown(temperature));
    const ticks = axis([coldest, warmest], this.width / 48, 0, 1).ticks;
    const label = (tick) =>
      h(
        "text",
        { x: across(tick), y: height - 5, "text-anchor": "middle" },
        `${format.number(tick, 0)}°`,
      );

    const place = (points) => points.map((point) => [x(point.outdoor), y(point.flow)]);
    const inUse = place(curve.learned ?? curve.typed);
    const drawn = lines.flatMap(([points]) => place(points));
    const band = (from, to, word, where) =>
      to > from &&
      h(
        "g",
        null,
        h("rect", { class: "limit", x: LEFT, width: right - LEFT, y: from, height: to - from }),
        h("text", where, plant.word(word)),
      );
    const [top, floor] = [y(curve.max_flow), y(curve.min_flow)];
    return [
      levels(flowAxis, LEFT, right, format),
      h("g", null, ticks.filter((tick) => tick >= coldest && tick <= warmest).map(label)),
      h("path", { class: "area", d: `M${LEFT},${bottom}L${inUse.join("L")}V${bottom}z` }),
      band(TOP, top, "highest", {
        x: right - 6,
        y: Math.min(top - 4, TOP + 14),
        "text-anchor": "end",
      }),
      band(floor, bottom, "lowest", { x: LEFT + 6, y: floor - 4 }),
      h(
        "g",
        null,
        lines.map(([points, look]) => line(place(points), look)),
      ),
      outdoor != null && this.#point(outdoor, setpoint, drawn, { x, y, bottom }),
    ];
  }

  /** Without a setpoint, only the weather is marked. The label stays clear of the curve. */
  #point(outdoor, setpoint, drawn, { bottom, ...at }) {
    const [x, y] = [at.x(outdoor), setpoint == null ? null : at.y(setpoint)];
    const { format, word } = this.props.plant;
    const names = { flow: format.degrees(setpoint), outdoor: format.degrees(outdoor) };
    const label = word(y === null ? "idleAt" : "flowAt", names);
    const width = label.length * LETTER_WIDTH;
    const left = Math.min(x + 12, this.width - RIGHT - width);
    const under = drawn.filter(([at]) => at > left - 12 && at < left + width + 12);
    const heights = [...under.map(([, at]) => at), y ?? under[0]?.[1] ?? bottom];
    const above = Math.min(...heights) - 14;
    const text = { class: "now", x: left, y: above > TOP + 4 ? above : Math.max(...heights) + 26 };
    return h(
      "g",
      null,
      h("path", { class: "guide", d: `M${x},${bottom}V${y === null ? TOP : `${y}H${LEFT}`}` }),
      y !== null && h("circle", { class: "halo", cx: x, cy: y, r: 12 }),
      y !== null && h("circle", { class: "point", cx: x, cy: y, r: 7 }),
      h("text", text, label),
    );
  }
}

define("flowset-curve-chart", CurveChart);

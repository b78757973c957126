import { axis, legendItem, levels, line, scale } from "../lib/axis.js";
import { Drawing, define } from "../lib/component.js";
import { h } from "../lib/dom.js";
import { css } from "../lib/styles.js";

const [LEFT, RIGHT, MARGIN, HOURS] = [34, 12, 8, 16];
const LOOKS = {
  setpoint: { colour: "muted", dashed: true },
  flow: { colour: "heat" },
  tank: { colour: "tank" },
  target: { colour: "room", dashed: true },
  room: { colour: "room" },
  outdoor: { colour: "outdoor" },
};
// Each has its own scale, since a room moves by tenths and the water by tens.
// `span` is the least that it shows, so that noise does not look like drama.
const LANES = [
  { names: ["flow", "setpoint", "tank"], height: 128, steps: 5, span: 20 },
  { names: ["room", "target"], height: 72, steps: 3, span: 2, needs: "room" },
  { names: ["outdoor"], height: 72, steps: 3, span: 4 },
];
// Real milliseconds between two requests, however fast the plant's clock runs.
const LEAST_GAP_MS = 1000;

/** The last 24 hours, read out by pointer or arrow keys. Props: `plant`, `circuit`. */
class History extends Drawing {
  static styles = [
    css`
      .lanes { border-radius: 6px; touch-action: pan-y; }
      .cursor { stroke: var(--text); }
      .legend { margin: 6px 0 0 34px; }
    `,
  ];

  data = null;
  cursor = null;
  #asked = { at: -Infinity };

  render({ plant }) {
    const { word } = plant;
    const series = this.data && this.width > 0 ? this.#series() : {};
    const lanes = LANES.filter(({ needs }) => !needs || needs in series)
      .map((lane) => ({ ...lane, names: lane.names.filter((name) => name in series) }))
      .filter(({ names }) => names.length);
    return [
      h(
        "div",
        { class: "row" },
        h("h3", { class: "grow" }, word("history")),
        h("small", null, this.data && this.#caption()),
      ),
      h(
        "div",
        {
          class: "lanes",
          tabindex: 0,
          role: "group",
          "aria-label": word("history"),
          onpointerdown: (event) => this.#point(event),
          onpointermove: (event) => this.#point(event),
          onpointerleave: (event) => event.pointerType === "mouse" && this.update({ cursor: null }),
          onblur: () => this.update({ cursor: null }),
          onkeydown: (event) => this.#key(event),
        },
        lanes.map((lane) => this.#lane(lane, series, lane === lanes.at(-1))),
      ),
    ];
  }

  /** Asks again once the plant's clock has moved on by a sample. */
  async rendered({ plant, circuit }) {
    const asked = this.#asked;
    const same = asked.circuit === circuit && asked.layout === plant.layout;
    const fresh = Math.abs(plant.now - asked.now) < this.data?.step_s * 1000;
    if (plant.lost || (same && (fresh || performance.now() - asked.at < LEAST_GAP_MS))) return;
    const asking = { circuit, layout: plant.layout, now: plant.now, at: performance.now() };
    this.#asked = asking;
    // A failure needs no word here: the dashboard says when the plant is lost.
    const data = await plant.backend.history(circuit).catch(() => null);
    if (data && this.#asked === asking) this.update({ data });
  }

  /** The cursor's time, or else why the chart begins late. */
  #caption() {
    const { format, word, now } = this.props.plant;
    const moment = (index) => format.moment(this.#time(index), now);
    if (this.cursor !== null) return moment(this.cursor);
    const lines = Object.values(this.data.series);
    const first = lines[0].findIndex((_, index) => lines.some((values) => values[index] !== null));
    return (
      first !== 0 && word("recordedSince", { time: moment(first < 0 ? this.#last - 1 : first) })
    );
  }

  /** Each series ends with its live value. */
  #series() {
    const { keys, series } = this.data;
    const live = (name) => [name, [...series[name], this.props.plant.values[keys[name]] ?? null]];
    return Object.fromEntries(Object.keys(series).map(live));
  }

  get #last() {
    return this.data.series.outdoor.length;
  }

  #time(index) {
    return new Date(Date.parse(this.data.start) + index * this.data.step_s * 1000);
  }

  #lane({ names, height, steps, span }, series, labelled) {
    const { format, word } = this.props.plant;
    const [right, bottom] = [this.width - RIGHT, height - MARGIN];
    const x = scale(0, this.#last, LEFT, right);
    const known = names.flatMap((name) => series[name]).filter((value) => value !== null);
    const middle = known.length ? (Math.min(...known) + Math.max(...known)) / 2 : 20;
    const shown = [...known, middle - span / 2, middle + span / 2].map((v) => format.shown(v));
    const y = axis(shown, steps, bottom, MARGIN);
    const place = (value, index) => (value === null ? null : [x(index), y.at(format.shown(value))]);
    const upright = (kind, index) =>
      h("line", { class: kind, x1: x(index), x2: x(index), y1: MARGIN, y2: bottom });
    const mark = ([index, hour]) => [
      upright("grid", index),
      labelled &&
        h("text", { x: x(index), y: height + 10, "text-anchor": "middle" }, format.hour(hour)),
    ];
    const at = this.cursor ?? this.#last;
    const dot = (name) => {
      const [cx, cy] = place(series[name][at], at) ?? [];
      return cx && h("circle", { cx, cy, r: 3.5, fill: `var(--${LOOKS[name].colour})` });
    };
    const value = (name) => h("b", null, format.degrees(series[name][at]));
    return [
      h(
        "ul",
        { class: "legend" },
        names.map((name) => legendItem(LOOKS[name], word(name), value(name))),
      ),
      h(
        "svg",
        { class: "chart", height: height + (labelled ? HOURS : 0), "aria-hidden": true },
        h("g", null, this.#hours().map(mark)),
        levels(y, LEFT, right, format),
        h(
          "g",
          null,
          names.toReversed().map((name) => line(series[name].map(place), LOOKS[name])),
        ),
        h("g", null, names.filter((name) => !LOOKS[name].dashed).map(dot)),
        this.cursor !== null && upright("cursor", this.cursor),
      ),
    ];
  }

  /** The round hours that get a mark, as [index, hour]. */
  #hours() {
    const { format } = this.props.plant;
    const perHour = 3600 / this.data.step_s;
    const every = this.width > 520 ? 3 : 6;
    const first = (1 - (format.minuteOfDay(this.#time(0)) % 60) / 60) * perHour;
    return Array.from({ length: 24 }, (_, hours) => first + hours * perHour)
      .map((index) => [index, Math.round(format.minuteOfDay(this.#time(index)) / 60) % 24])
      .filter(([index, hour]) => hour % every === 0 && index < this.#last - perHour / 2);
  }

  #point({ clientX }) {
    const share =
      (clientX - this.getBoundingClientRect().left - LEFT) / (this.width - LEFT - RIGHT);
    if (this.data) this.#move(Math.round(share * this.#last));
  }

  #key(event) {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!direction || !this.data) return;
    event.preventDefault();
    this.#move((this.cursor ?? this.#last) + 5 * direction);
  }

  #move(index) {
    this.update({ cursor: index >= this.#last ? null : Math.max(index, 0) });
  }
}

define("flowset-history", History);

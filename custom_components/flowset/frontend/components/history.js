import { axis, legendItem, levels, line, scale } from "../lib/axis.js";
import { Drawing, define } from "../lib/component.js";
import { h } from "../lib/dom.js";
import { css } from "../lib/styles.js";

const [LEFT, RIGHT, TOP, GAP] = [34, 12, 10, 22];
const LOOKS = {
  setpoint: { colour: "muted", dashed: true },
  flow: { colour: "heat" },
  tank: { colour: "tank" },
  target: { colour: "room", dashed: true },
  room: { colour: "room" },
  outdoor: { colour: "outdoor" },
};
// Each has its own scale, since a room moves by tenths and the water by tens.
const LANES = [
  { names: ["setpoint", "flow", "tank"], height: 104, steps: 4 },
  { names: ["target", "room"], height: 52, steps: 2, needs: "room" },
  { names: ["outdoor"], height: 44, steps: 2 },
];
// Real milliseconds between two requests, however fast the plant's clock runs.
const LEAST_GAP_MS = 1000;

/** The last 24 hours, with the values at the pointer or the arrow keys. Props: `plant`, `circuit`. */
class History extends Drawing {
  static styles = [
    css`
      svg.chart { border-radius: 6px; touch-action: pan-y; }
      .cursor { stroke: var(--text); }
      .legend { margin-top: 6px; }
    `,
  ];

  data = null;
  cursor = null;
  #asked = { at: -Infinity };

  render({ plant }) {
    const { word, format } = plant;
    const series = this.data ? this.#series() : {};
    const lanes = LANES.filter(({ names, needs }) => (needs ? [needs] : names).some((n) => n in series));
    const names = lanes.flatMap((lane) => lane.names.filter((name) => name in series).reverse());
    const value = (name) => format.degrees(series[name].at(this.cursor ?? -1));
    const height = lanes.reduce((sum, lane) => sum + lane.height + GAP, TOP);
    const when = this.cursor === null ? word("now") : format.moment(this.#time(this.cursor), plant.now);
    return [
      h("div", { class: "row" }, h("h3", { class: "grow" }, word("history")), h("small", null, when)),
      h(
        "svg",
        {
          class: "chart",
          height,
          tabindex: 0,
          role: "img",
          "aria-label": word("history"),
          onpointerdown: (event) => this.#point(event),
          onpointermove: (event) => this.#point(event),
          onpointerleave: (event) => event.pointerType === "mouse" && this.update({ cursor: null }),
          onblur: () => this.update({ cursor: null }),
          onkeydown: (event) => this.#key(event),
        },
        this.data && this.width > 0 && this.#draw(lanes, series, height),
      ),
      h(
        "ul",
        { class: "legend" },
        names.map((name) => legendItem(LOOKS[name], word(name), h("b", null, value(name)))),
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

  #draw(lanes, series, height) {
    const { format } = this.props.plant;
    const right = this.width - RIGHT;
    const x = scale(0, this.#last, LEFT, right);
    let top = TOP;
    const lane = ({ names, height: tall, steps }) => {
      const lines = names.filter((name) => name in series);
      const shown = lines.map((name) => series[name].map((v) => (v === null ? v : format.shown(v))));
      const known = shown.flat().filter((value) => value !== null);
      const y = axis(known.length ? known : [format.shown(20)], steps, top + tall, top);
      top += tall + GAP;
      const place = (values) => values.map((v, index) => (v === null ? v : [x(index), y.at(v)]));
      const drawn = lines.map((name, index) => line(place(shown[index]), LOOKS[name]));
      return h("g", null, levels(y, LEFT, right, format), drawn);
    };
    const at = this.cursor === null ? null : x(this.cursor);
    return [
      h("g", null, this.#hours(x, height)),
      h("g", null, lanes.map(lane)),
      at && h("line", { class: "cursor", x1: at, x2: at, y1: TOP, y2: height - GAP }),
    ];
  }

  #hours(x, height) {
    const { format } = this.props.plant;
    const perHour = 3600 / this.data.step_s;
    const every = this.width > 520 ? 3 : 6;
    const marks = [];
    const first = (1 - (format.minuteOfDay(this.#time(0)) % 60) / 60) * perHour;
    for (let index = first; index < this.#last - perHour / 2; index += perHour) {
      const hour = Math.round(format.minuteOfDay(this.#time(index)) / 60) % 24;
      if (hour % every) continue;
      marks.push(
        h("line", { class: "grid", x1: x(index), x2: x(index), y1: TOP, y2: height - GAP }),
        h("text", { x: x(index), y: height - 5, "text-anchor": "middle" }, format.hour(hour)),
      );
    }
    return marks;
  }

  #point({ clientX }) {
    const share = (clientX - this.getBoundingClientRect().left - LEFT) / (this.width - LEFT - RIGHT);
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

import { axis, legendItem, levels, line } from "../lib/axis.js";
import { define } from "../lib/component.js";
import { controlStyles } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { css } from "../lib/styles.js";
import { LEFT, MARGIN, RIGHT, Timeline, timelineStyles } from "../lib/timeline.js";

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
const STALE_S = 300;
// Which days get a mark, and how it is labelled.
const CALENDAR = {
  week: { marked: () => true, label: { weekday: "short" } },
  month: { marked: (day) => day.getUTCDay() === 1, label: { day: "numeric", month: "short" } },
  year: { marked: (day) => day.getUTCDate() === 1, label: { month: "short" } },
};

/** The last 24 hours, or another of the backend's `spans`. Props: `plant`, `circuit`. */
class History extends Timeline {
  static styles = [controlStyles, timelineStyles, css`.choices { margin: 8px 0; }`];

  span = "day";
  data = null;
  #asked = { at: -Infinity };

  render({ plant }) {
    const { word } = plant;
    const series = this.data && this.width > 0 ? this.#series() : {};
    const lanes = LANES.filter(({ needs }) => !needs || needs in series)
      .map((lane) => ({ ...lane, names: lane.names.filter((name) => name in series) }))
      .filter(({ names }) => names.length);
    const title = word(this.span === "day" ? "history" : `history_${this.span}`);
    const marks = lanes.length ? this.#marks() : [];
    return [
      h(
        "div",
        { class: "row wrap" },
        h("h3", { class: "grow" }, title),
        h("small", null, this.data && this.#caption()),
      ),
      plant.backend.spans && this.#spans(),
      this.lanes(
        title,
        lanes.map((lane) => this.#lane(lane, series, marks, lane === lanes.at(-1))),
      ),
    ];
  }

  #spans() {
    const { backend, word } = this.props.plant;
    const choice = (span) => {
      const onclick = () => this.update({ span, cursor: null });
      return h("button", { "aria-pressed": span === this.span, onclick }, word(`span_${span}`));
    };
    const attributes = { class: "choices", role: "group", "aria-label": word("span") };
    return h("div", attributes, backend.spans.map(choice));
  }

  /** Asks again once the plant's clock has moved on by a sample. */
  async rendered({ plant, circuit }) {
    const [asked, span] = [this.#asked, this.span];
    const same = asked.circuit === circuit && asked.span === span && asked.layout === plant.layout;
    const fresh = Math.abs(plant.now - asked.now) < Math.min(this.data?.step_s, STALE_S) * 1000;
    if (plant.lost || (same && (fresh || performance.now() - asked.at < LEAST_GAP_MS))) return;
    const asking = { circuit, span, layout: plant.layout, now: plant.now, at: performance.now() };
    this.#asked = asking;
    // A failure needs no word here: the dashboard says when the plant is lost.
    const data = await plant.backend.history(circuit, span).catch(() => null);
    if (!data || this.#asked !== asking) return;
    this.update({ data: { ...data, span }, cursor: same ? this.cursor : null });
  }

  /** The cursor's time, or else why the chart begins late, or what a step stands for. */
  #caption() {
    const { format, word, now } = this.props.plant;
    const moment = (index) =>
      this.data.span === "year"
        ? this.#dates({ dateStyle: "medium" }).format(this.#day(index))
        : format.moment(this.time(index), now);
    if (this.cursor !== null) return moment(this.cursor);
    const lines = Object.values(this.data.series);
    const first = lines[0].findIndex((_, index) => lines.some((values) => values[index] !== null));
    if (first === 0) return this.data.span !== "day" && word(`means_${this.data.span}`);
    return word("recordedSince", { time: moment(first < 0 ? this.last - 1 : first) });
  }

  /** Each series ends with its live value. */
  #series() {
    const { keys, series } = this.data;
    const live = (name) => [name, [...series[name], this.props.plant.values[keys[name]] ?? null]];
    return Object.fromEntries(Object.keys(series).map(live));
  }

  get last() {
    return this.data?.series.outdoor.length ?? 0;
  }

  get present() {
    return this.last;
  }

  get stepS() {
    return this.data.step_s;
  }

  time(index) {
    return new Date(Date.parse(this.data.start) + index * this.data.step_s * 1000);
  }

  #lane({ names, height, steps, span }, series, marks, labelled) {
    const { format, word } = this.props.plant;
    const [right, bottom] = [this.width - RIGHT, height - MARGIN];
    const { x } = this;
    const known = names.flatMap((name) => series[name]).filter((value) => value !== null);
    const middle = known.length ? (Math.min(...known) + Math.max(...known)) / 2 : 20;
    const shown = [...known, middle - span / 2, middle + span / 2].map((v) => format.shown(v));
    const y = axis(shown, steps, bottom, MARGIN);
    const place = (value, index) => (value === null ? null : [x(index), y.at(format.shown(value))]);
    // The live value is no mean, so it stands apart from a line of means.
    const drawn = (name) => (this.data.span === "day" ? series : this.data.series)[name];
    const at = this.cursor ?? this.last;
    const dot = (name) => {
      const [cx, cy] = place(series[name][at], at) ?? [];
      return cx && h("circle", { cx, cy, r: 3.5, fill: `var(--${LOOKS[name].colour})` });
    };
    const value = (name) => h("b", null, format.degrees(series[name][at]));
    return this.lane(
      { height, marks, labelled },
      names.map((name) => legendItem(LOOKS[name], word(name), value(name))),
      levels(y, LEFT, right, format),
      names.toReversed().map((name) => line(drawn(name).map(place), LOOKS[name])),
      h("g", null, names.filter((name) => !LOOKS[name].dashed).map(dot)),
    );
  }

  /** As [index, label]. */
  #marks() {
    const calendar = CALENDAR[this.data.span];
    if (!calendar) return this.hours();
    const days = (this.data.days ??= this.data.series.outdoor.map((_, index) => this.#day(index)));
    const dates = this.#dates(calendar.label);
    const sparse = this.data.span === "year" && this.width < 520;
    return [...days.entries()]
      .filter(([index, day]) => day > days[index - 1] && calendar.marked(day))
      .filter(([index, day]) => index < this.last * 0.97 && !(sparse && day.getUTCMonth() % 2))
      .map(([index, day]) => [index, dates.format(day)]);
  }

  /** The plant's date in the middle of a step, as midnight in UTC. */
  #day(index) {
    return new Date(this.props.plant.format.local(this.time(index + 0.5)).slice(0, 10));
  }

  #dates(options) {
    const { language } = this.props.plant.format;
    return new Intl.DateTimeFormat(language, { timeZone: "UTC", ...options });
  }
}

define("flowset-history", History);

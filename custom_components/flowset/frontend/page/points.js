import { Component, define } from "../lib/component.js";
import { h } from "../lib/dom.js";
import { css } from "../lib/styles.js";

const REFRESH_MS = 2000;
const COLUMNS = ["point", "address", "raw", "value", "age", "lastWrite"];

/** Every point as the wire has it, for commissioning; asked for only while open. Props: `plant`. */
class Points extends Component {
  static styles = [
    css`
      details { padding: 6px 16px; }
      summary { color: var(--text); font-size: 15px; font-weight: 600; }
      summary small { margin-left: 8px; font-weight: 400; }
      .scroll { margin-bottom: 10px; overflow-x: auto; }
      table { width: 100%; border-collapse: collapse; font-size: 13px; white-space: nowrap;
        font-variant-numeric: tabular-nums; }
      th, td { padding: 6px 16px 6px 0; text-align: left; }
      thead th { color: var(--muted); font-weight: 400; }
      tbody th { font-weight: 500; }
      tbody tr { border-top: 1px solid var(--line); }
      td small { display: block; min-width: 180px; color: var(--muted); white-space: normal; }
      td.problem { min-width: 180px; white-space: normal; }
      @media (min-width: 800px) { details { padding-inline: 28px; } }
    `,
  ];

  points = [];
  #timer;

  render({ plant }) {
    const heads = COLUMNS.map((column) => h("th", null, plant.word(column)));
    return h(
      "details",
      { ontoggle: () => this.#refresh() },
      h("summary", null, plant.word("points"), h("small", null, plant.word("pointsHint"))),
      h(
        "div",
        { class: "scroll", tabindex: 0 },
        h(
          "table",
          { class: plant.lost && "muted" },
          h("thead", null, h("tr", null, heads)),
          h(
            "tbody",
            null,
            this.points.map((point) => this.#row(point)),
          ),
        ),
      ),
    );
  }

  #row(point) {
    const { format, word } = this.props.plant;
    const value = (v) => {
      if (typeof v === "boolean") return word(v ? "on" : "off");
      return format.quantity(v, point.unit, point.unit === "bar" || !point.unit ? 2 : 1);
    };
    const written = { value: value(point.written), age: age(point.written_age_s) };
    return h(
      "tr",
      { class: !point.used && "muted" },
      h("th", { scope: "row" }, point.reference),
      h("td", { class: "muted" }, point.address),
      h("td", null, point.raw ?? "–"),
      h(
        "td",
        { class: point.used && point.why && "problem" },
        point.why ?? value(point.value),
        point.series && point.series !== point.why && h("small", null, point.series),
      ),
      h("td", null, age(point.age_s)),
      h("td", null, point.written === null ? "–" : word("ago", written)),
    );
  }

  async #refresh() {
    const { plant } = this.props;
    if (!plant.lost && !document.hidden && this.find("details").open) {
      this.update({ points: await plant.backend.points().catch(() => this.points) });
    }
    clearTimeout(this.#timer);
    if (this.find("details").open) this.#timer = setTimeout(() => this.#refresh(), REFRESH_MS);
  }
}

function age(seconds) {
  if (seconds === null) return "–";
  if (seconds < 120) return `${Math.round(seconds)} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}

define("flowset-points", Points);

import "./curve-chart.js";
import "./learning.js";
import "./stepper.js";
import { Component, define } from "../lib/component.js";
import { button } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { css } from "../lib/styles.js";

const KNOBS = ["shift", "steepness"];

/** A circuit's curve, and its tuning with a preview. Props: `plant`, `part`, `controls`. */
class Curve extends Component {
  static styles = [
    css`
      .head { min-height: 40px; margin-bottom: -4px; }
      .knob { display: grid; grid-template-columns: minmax(0, 1fr) 150px; gap: 4px 12px;
        align-items: center; }
      .knob span { grid-column: 1 / -1; }
      .knob small { display: inline-block; }
      .knob b { margin-right: 8px; }
      input { width: 100%; height: 40px; margin: 0; accent-color: var(--accent); }
      output { flex: 1 1 200px; }
      .end { justify-content: end; }
    `,
  ];

  // The knobs that have been turned, while tuning is open.
  draft = null;
  preview = null;
  #asking = false;

  render({ plant, part, controls }) {
    const { word } = plant;
    const several = plant.parts("circuit").length > 1;
    const title = word("heatingCurve") + (several ? `: ${part.name}` : "");
    const tune = { kind: "plain", symbol: "tune" };
    return h(
      "div",
      { class: "stack" },
      h(
        "div",
        null,
        h(
          "div",
          { class: "head row" },
          h("h3", { class: "grow clip" }, title),
          controls &&
            (!plant.locked || Boolean(this.draft)) &&
            button(
              word("tune"),
              () => (this.draft ? this.#close() : this.update({ draft: {} })),
              tune,
            ),
        ),
        h("small", null, word("curveAxes")),
        h("flowset-curve-chart", { props: { plant, part, preview: this.preview } }),
      ),
      this.draft && this.#tuning(),
      controls &&
        plant.has(`${part.key}.learning`) &&
        h("flowset-learning", { props: { plant, part } }),
    );
  }

  #tuning() {
    const { plant, part } = this.props;
    const { word, format } = plant;
    const [from, to] = [plant.curves[part.id].flow, this.preview?.flow];
    const effect = { from: format.degrees(from), to: format.degrees(to) };
    const disabled = plant.locked || !this.preview;
    return h(
      "div",
      { class: "panel stack", onkeydown: (event) => event.key === "Escape" && this.#close() },
      KNOBS.map((name) => this.#knob(name)),
      h(
        "div",
        { class: "row wrap end" },
        h("output", { class: "muted" }, to == null ? word("previewHint") : word("effect", effect)),
        h(
          "div",
          { class: "row" },
          button(word("cancel"), () => this.#close()),
          button(word("apply"), () => this.#apply(), { kind: "primary", disabled }),
        ),
      ),
    );
  }

  #knob(name) {
    const { plant, part } = this.props;
    const entry = `${part.key}.curve.${name}`;
    const { range, step } = plant.layout.entries[entry];
    const value = this.draft[name] ?? plant.values[entry];
    const onInput = (turned) => this.#turn(name, turned);
    return h(
      "div",
      { class: "knob" },
      h("span", null, h("b", null, plant.name(entry)), h("small", null, plant.word(`${name}Hint`))),
      // The stepper beside it serves the keyboard and screen readers.
      h("input", {
        type: "range",
        tabindex: -1,
        "aria-hidden": true,
        min: range[0],
        max: range[1],
        step,
        value,
        oninput: (event) => onInput(Number(event.target.value)),
      }),
      h("flowset-stepper", { props: { plant, entry, value, onInput } }),
    );
  }

  /** One request at a time, and the last is for the knobs' last position. */
  async #turn(name, value) {
    const { plant, part } = this.props;
    this.update({ draft: { ...this.draft, [name]: value } });
    if (this.#asking) return;
    this.#asking = true;
    try {
      for (let asked; this.draft && asked !== this.draft;) {
        asked = this.draft;
        const preview = await plant.backend.curve(part.id, asked);
        if (this.draft) this.update({ preview });
      }
    } catch (error) {
      plant.assign({ refusal: error.message ?? plant.word("lost") });
    } finally {
      this.#asking = false;
    }
  }

  async #apply() {
    const { plant, part } = this.props;
    for (const [name, value] of Object.entries(this.draft)) {
      if (!(await plant.change(`${part.key}.curve.${name}`, value))) return;
    }
    this.#close();
  }

  #close() {
    this.update({ draft: null, preview: null });
    this.find(".head button")?.focus();
  }
}

define("flowset-curve", Curve);

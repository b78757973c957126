import { Component, define } from "../lib/component.js";
import { button } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { css } from "../lib/styles.js";

const REFRESH_MS = 2000;
const MINUTES = [1, 5, 15, 60, 240];

/** Every output, to be put in hand for a time; asked for only while open. Props: `plant`. */
class Hand extends Component {
  static styles = [
    css`
      details { padding: 6px 16px; }
      summary { color: var(--text); font-size: 15px; font-weight: 600; }
      label { margin: 8px 0; }
      li.row { padding: 8px 0; border-top: 1px solid var(--line); }
      li p.grow { flex-basis: auto; }
      li p b, li p small { display: block; }
      li .problem { flex-basis: 100%; }
      li form { margin-left: auto; }
      .held { flex-basis: 100%; padding: 0 0 0 12px; border-radius: 12px;
        background: color-mix(in srgb, var(--warning) 13%, transparent); }
      input, select { min-height: 40px; padding: 0 10px; border: 1px solid var(--line);
        border-radius: 8px; background: var(--surface); color: inherit; font: inherit; }
      input { width: 64px; font-size: 16px; }
      @media (min-width: 800px) { details { padding-inline: 28px; } }
    `,
  ];

  outputs = [];
  minutes = 5;
  refused = null;
  #timer;

  render({ plant }) {
    const { word } = plant;
    const option = (minutes) =>
      h(
        "option",
        { value: minutes, selected: minutes === 5 },
        minutes < 60 ? `${minutes} min` : `${minutes / 60} h`,
      );
    const onchange = (event) => this.update({ minutes: Number(event.target.value) });
    return h(
      "details",
      { ontoggle: () => this.#refresh() },
      h("summary", null, word("hand")),
      h("p", { class: "muted" }, word(plant.values.control ? "handHint" : "handNeedsControl")),
      h("label", { class: "row" }, word("handFor"), h("select", { onchange }, MINUTES.map(option))),
      h(
        "ul",
        null,
        this.outputs.map((output) => this.#row(output)),
      ),
    );
  }

  #row(output) {
    const { plant } = this.props;
    const { word } = plant;
    const { point, part, key, range, unit } = output;
    const disabled = plant.locked || !plant.values.control;
    const hold = (value) =>
      this.#send(point, () => plant.backend.hold(point, value, `${this.minutes}min`));
    const release = () => this.#send(point, () => plant.backend.release(point));
    const onsubmit = (event) => {
      event.preventDefault();
      // The core reads a decimal comma and the unit, and refuses what is no number.
      hold(`${event.target.elements[0].value} ${plant.format.unit(unit)}`);
    };
    const controls = range
      ? [
          h("input", {
            inputmode: range[0] < 0 ? "text" : "decimal",
            "aria-label": point,
            required: true,
            disabled,
          }),
          plant.format.unit(unit),
          h("button", { class: "button", disabled }, word("apply")),
        ]
      : [true, false].map((on) => button(word(on ? "on" : "off"), () => hold(on), { disabled }));
    const owner = plant.layout.parts.find((each) => each.key === part);
    return h(
      "li",
      { key: point, class: "row wrap" },
      h(
        "p",
        { class: "grow" },
        h("b", null, point),
        h("small", null, `${owner?.name ?? part}: ${key}`),
        plant.outputText(output.value, unit),
      ),
      h("form", { class: "row", onsubmit }, controls),
      output.hand &&
        h(
          "div",
          { class: "held row" },
          h("span", { class: "grow" }, plant.held(output)),
          button(word("end"), release, { kind: "plain", disabled }),
        ),
      this.refused?.point === point && h("p", { class: "problem", role: "alert" }, this.refused.why),
    );
  }

  async #send(point, request) {
    try {
      this.update({ outputs: await request(), refused: null });
    } catch (error) {
      this.update({ refused: { point, why: error.message } });
    }
  }

  async #refresh() {
    const { plant } = this.props;
    if (!plant.lost && !document.hidden && this.find("details").open) {
      this.update({ outputs: await plant.backend.outputs().catch(() => this.outputs) });
    }
    clearTimeout(this.#timer);
    if (this.find("details").open) this.#timer = setTimeout(() => this.#refresh(), REFRESH_MS);
  }
}

define("flowset-hand", Hand);

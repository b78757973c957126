import { Component, define } from "../lib/component.js";
import { action, button, controlStyles, toggle } from "../lib/controls.js";
import { classes, h } from "../lib/dom.js";
import { css } from "../lib/styles.js";

const STEPS = ["first_step", "second_step", "done"];

/** The learned curve beside the typed one, and the two-step test. Props: `plant`, `part`. */
class Learning extends Component {
  static styles = [
    controlStyles,
    css`
      table { width: 100%; border-collapse: collapse; }
      th { color: var(--muted); font-weight: 400; text-align: left; }
      thead th, td { text-align: right; }
      td { font-weight: 500; }
      ol { display: grid; grid-template-columns: repeat(3, 1fr); gap: 4px; }
      ol li { padding-top: 4px; border-top: 4px solid var(--line); color: var(--muted);
        font-size: 12px; }
      ol .reached { border-color: var(--accent); color: var(--text); }
    `,
  ];

  confirming = false;

  render({ plant }) {
    const state = this.#key("two_step.state");
    const tested = plant.values[state] && plant.values[state] !== "idle";
    const status = tested ? ` · ${plant.name(state)}: ${plant.option(state)}` : "";
    return h(
      "details",
      null,
      h("summary", null, plant.name(this.#key("learning")), status),
      h("div", { class: "stack" }, this.#learned(), plant.has(state) && this.#test()),
    );
  }

  #key(name) {
    return `${this.props.part.key}.${name}`;
  }

  #learned() {
    const { plant, part } = this.props;
    const { word } = plant;
    const learning = this.#key("learning");
    const same = !plant.curves[part.id].learned;
    const row = (name) =>
      h(
        "tr",
        null,
        h("th", { scope: "row" }, plant.name(this.#key(`curve.${name}`))),
        ["curve", "learned"].map((kind) => h("td", null, plant.text(this.#key(`${kind}.${name}`)))),
      );
    // Weeks of learning should not go with one slip of the finger.
    const reset = () => {
      if (this.confirming) plant.change(this.#key("learned.reset"), true);
      this.update({ confirming: !this.confirming });
    };
    const resetLabel = this.confirming
      ? word("confirmReset")
      : plant.name(this.#key("learned.reset"));
    return h(
      "div",
      { class: "panel stack" },
      h(
        "div",
        { class: "row" },
        h("p", { class: "grow" }, word(plant.values[learning] ? "learningOn" : "learningFrozen")),
        toggle(plant, learning),
      ),
      h(
        "table",
        null,
        h(
          "thead",
          null,
          h(
            "tr",
            null,
            h("td"),
            ["typed", "learned"].map((name) => h("th", null, word(name))),
          ),
        ),
        h("tbody", null, row("shift"), row("steepness")),
      ),
      h(
        "div",
        { class: "row wrap" },
        action(plant, this.#key("learned.adopt"), { disabled: plant.locked || same }),
        button(resetLabel, reset, { disabled: plant.locked }),
        this.confirming && button(word("cancel"), () => this.update({ confirming: false })),
      ),
    );
  }

  #test() {
    const { plant } = this.props;
    const [state, failure, constant] = ["state", "failure", "constant"].map((name) =>
      this.#key(`two_step.${name}`),
    );
    const reached = STEPS.indexOf(plant.values[state]);
    const done = plant.values[state] === "done";
    const step = (name, index) =>
      h(
        "li",
        { class: classes("", { reached: index <= reached }), "aria-current": index === reached },
        plant.option(state, name),
      );
    return h(
      "div",
      { class: "panel stack" },
      h("b", null, plant.name(state)),
      h("ol", null, STEPS.map(step)),
      h("p", null, plant.sentence(state)),
      plant.values[state] === "failed" && h("p", { class: "problem" }, plant.sentence(failure)),
      done && h("p", null, `${plant.name(constant)}: `, h("b", null, plant.text(constant))),
      h(
        "div",
        { class: "row wrap" },
        done && action(plant, this.#key("two_step.adopt"), { kind: "primary" }),
        action(plant, this.#key(reached >= 0 && !done ? "two_step.cancel" : "two_step.start")),
      ),
    );
  }
}

define("flowset-learning", Learning);

import "./entries.js";
import { targets as steppers, targetStyles } from "./stepper.js";
import { Component, define } from "../lib/component.js";
import { action, button, choices, controlStyles } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { css } from "../lib/styles.js";

const TARGETS = { circuit: ["comfort", "reduced"], hot_water: ["target", "reduced"] };
const ONE_TIME = "one_time_charge";

/** What one part does and why, with its controls. Props: `plant`, `part`, `controls`, `onSelect`. */
class Part extends Component {
  static styles = [
    controlStyles,
    targetStyles,
    css`
      .why { font-size: 18px; line-height: 1.3; }
      .title { justify-content: end; gap: 0; }
      .title h3 { min-width: 6em; }
      .panel { padding: 8px 12px 10px; }
      .stages { display: flex; justify-content: space-between; gap: 6px; margin-top: 4px; }
      .stages div { min-width: 0; }
      .stages dt { color: var(--muted); font-size: 12px; }
      .stages dd { font-size: 15px; font-weight: 500; white-space: nowrap; }
      .stages .nil dd { color: var(--muted); font-weight: 400; }
      .stages .sum { padding-left: 12px; border-left: 1px solid var(--line); }
      .stages .sum dd { color: color-mix(in srgb, var(--heat) 80%, var(--text)); font-weight: 700; }
      .override { align-items: center; row-gap: 0; font-size: 13px; }
    `,
  ];

  render({ plant, part, controls, onSelect }) {
    const reason = `${part.key}.reason`;
    const names = part.own_dials ? ["reduced"] : TARGETS[part.group];
    const targets = names?.map((name) => `${part.key}.${name}`);
    const overridable = !part.own_dials || plant.values[`${part.key}.override`] !== null;
    const holiday = { kind: "plain", symbol: "holiday" };
    const why = plant.unknown(part)
      ? plant.word("unknownWhy")
      : plant.has(reason) && plant.why(part);
    const entries = h("flowset-entries", { props: { plant, part, except: targets ?? [] } });
    return h(
      "div",
      { class: "stack" },
      h(
        "div",
        null,
        h(
          "div",
          { class: "title row wrap" },
          h("h3", { class: "grow" }, part.name),
          controls && targets && button(plant.word("holiday"), () => onSelect(""), holiday),
          controls && targets && this.#quickAction(),
        ),
        plant.has(reason) && h("p", { class: "why" }, why ?? plant.word("starting")),
      ),
      controls && targets && choices(plant, `${part.key}.mode`),
      controls && targets && steppers(plant, targets),
      controls && part.group === "circuit" && overridable && this.#override(),
      part.group === "circuit" && this.#stages(),
      targets
        ? controls && h("details", null, h("summary", null, plant.word("more")), entries)
        : entries,
    );
  }

  #stages() {
    const { plant, part } = this.props;
    const setpoint = plant.values[`${part.key}.flow_setpoint`];
    if (setpoint == null) return null;
    const cell = (word, key, text, kind) =>
      h(
        "div",
        { class: kind, title: plant.name(`${part.key}.${key}`) },
        h("dt", { class: "clip" }, plant.word(word)),
        h("dd", null, text),
      );
    const stage = (key) => plant.values[`${part.key}.${key}`];
    const change = (word, key) =>
      cell(word, key, plant.format.change(stage(key)), !stage(key) && "nil");
    return h(
      "div",
      { class: "panel" },
      h("small", null, plant.word("stages")),
      h(
        "dl",
        { class: "stages" },
        cell("curve", "stages.curve", plant.format.degrees(stage("stages.curve"))),
        change("room", "stages.room_correction"),
        change("plan", "stages.boost"),
        change("limit", "stages.limit"),
        cell("setpoint", "flow_setpoint", plant.format.degrees(setpoint), "sum"),
      ),
    );
  }

  /** Until it is set, stepping starts from the target that holds. */
  #override() {
    const { plant, part } = this.props;
    const [entry, until] = [`${part.key}.override`, plant.values[`${part.key}.override_until`]];
    const from = plant.values[`${part.key}.target`] ?? plant.values[`${part.key}.comfort`];
    const end = { label: plant.word("end"), value: "off", kind: "plain" };
    return h(
      "div",
      { class: "targets override" },
      h("p", { class: "muted" }, plant.name(entry)),
      h("flowset-stepper", { props: { plant, entry, from } }),
      plant.values[entry] !== null && [
        h("p", { class: "muted" }, until && `${plant.word("until")} ${plant.moment(until)}`),
        action(plant, entry, end),
      ],
    );
  }

  /** A boost or a charge, and while it runs the way to end it. */
  #quickAction() {
    const { plant, part } = this.props;
    const stop = { value: false, kind: "plain", symbol: "close" };
    if (part.group === "hot_water") {
      const running = plant.values["hot_water.reason"] === ONE_TIME;
      const look = { ...stop, label: plant.word("stopCharge") };
      return action(
        plant,
        "hot_water.charge_now",
        running ? look : { kind: "plain", symbol: "hot_water" },
      );
    }
    const until = `${part.key}.boost_until`;
    const look = { ...stop, label: `${plant.name(until)} ${plant.text(until)}` };
    const start = { kind: "plain", symbol: "boost" };
    return action(plant, `${part.key}.boost`, plant.values[until] ? look : start);
  }
}

define("flowset-part", Part);

import "./stepper.js";
import { Component, define } from "../lib/component.js";
import { button, controlStyles, toggle } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { css } from "../lib/styles.js";

const LISTED = ["number", "flag", "choice", "time"];
// These have a place of their own.
const ELSEWHERE =
  /^(reason|mode|alarm|severity|learning|override.*|(curve|stages|two_step|hand)\..*)$/;

/** A part's entries, whatever the catalogue holds. Props: `plant`, `part`, `except` (keys). */
class Entries extends Component {
  static styles = [
    controlStyles,
    css`
      .entry { min-height: 34px; padding: 3px 0; border-top: 1px solid var(--line); }
      dt.grow { min-width: 6em; color: var(--muted); }
      dd { margin-left: auto; font-weight: 500; }
      flowset-stepper { width: 150px; }
      input { min-height: 38px; padding: 0 8px; border: 1px solid var(--line); border-radius: 8px;
        background: none; }
    `,
  ];

  // The times that are being typed, by key.
  drafts = {};

  render({ plant, part, except }) {
    const prefix = part.key && `${part.key}.`;
    const own = ([key, { text, type }]) =>
      key.startsWith(prefix) &&
      text.startsWith(`${part.group}_`) &&
      LISTED.includes(type) &&
      !ELSEWHERE.test(key.slice(prefix.length)) &&
      !except.includes(key);
    const entries = Object.entries(plant.layout.entries).filter(own);
    entries.sort(([, a], [, b]) => b.writable - a.writable);
    const row = ([key, entry]) =>
      h(
        "div",
        { key, class: "entry row wrap" },
        h("dt", { class: "grow" }, plant.name(key)),
        h("dd", { class: "row" }, entry.writable ? this.#control(key, entry) : plant.text(key)),
      );
    return h("dl", null, entries.map(row));
  }

  #control(key, { type }) {
    const { plant } = this.props;
    if (type === "flag") return toggle(plant, key);
    if (type === "number") return h("flowset-stepper", { props: { plant, entry: key } });
    return type === "time" && !plant.locked ? this.#time(key) : plant.text(key);
  }

  /** Sent by a button, since a date passes through other dates while it is typed. */
  #time(key) {
    const { plant } = this.props;
    const draft = this.drafts[key];
    const now = plant.values[key] ? plant.format.local(new Date(plant.values[key])) : "";
    const edit = (value) => this.update({ drafts: { ...this.drafts, [key]: value } });
    const send = async (value) => (await plant.change(key, value)) && edit(undefined);
    return [
      h("input", {
        type: "datetime-local",
        "aria-label": plant.name(key),
        value: draft ?? now,
        oninput: (event) => edit(event.target.value),
        onkeydown: (event) => event.key === "Enter" && draft && send(draft),
      }),
      draft
        ? button(plant.word("apply"), () => send(draft), { kind: "primary" })
        : Boolean(now) && button(plant.word("end"), () => send(null)),
    ];
  }
}

define("flowset-entries", Entries);

import { Component, define } from "../lib/component.js";
import { h } from "../lib/dom.js";
import { digitsOf } from "../lib/format.js";
import { icon } from "../lib/icons.js";
import { css } from "../lib/styles.js";

// Several presses make one change; then the new value stays until the plant has reported it.
const GATHER_MS = 600;
const HOLD_MS = 1000;

/**
 * A number of the catalogue, typed or stepped. Props: `plant`, `entry` (its key), and, to edit a
 * value without setting it, `value` and `onInput`. Without a value, steps start at `from`.
 */
class Stepper extends Component {
  static styles = [
    css`
      div { display: flex; align-items: center; border: 1px solid var(--line);
        border-radius: 20px; }
      button { display: grid; flex: none; place-items: center; width: 40px; height: 38px;
        border-radius: 19px; color: var(--accent-text); }
      button:disabled { visibility: hidden; }
      input { flex: 1; width: 0; padding: 6px 0; border: 0; border-radius: 4px; background: none;
        font-size: 16px; font-weight: 600; text-align: center; }
    `,
  ];

  typed = null;
  pending = null;
  #timer;

  get #entry() {
    return this.props.plant.layout.entries[this.props.entry];
  }

  get #value() {
    return this.pending ?? this.props.value ?? this.props.plant.values[this.props.entry];
  }

  render({ plant, entry: key }) {
    const { unit, step, range } = this.#entry;
    const { format } = plant;
    const name = plant.name(key);
    const text = format.quantity(this.#value, unit, digitsOf(step));
    const press = (direction, symbol, word) =>
      h(
        "button",
        {
          "aria-label": `${name}: ${plant.word(word)}`,
          tabindex: -1,
          disabled: plant.locked,
          onclick: () => this.#step(direction),
        },
        icon(symbol),
      );
    return h(
      "div",
      null,
      press(-1, "minus", "lower"),
      h("input", {
        role: "spinbutton",
        // The decimal keypad of iOS has no minus.
        inputmode: range[0] < 0 ? "text" : "decimal",
        autocomplete: "off",
        "aria-label": name,
        "aria-valuenow": this.#value === null ? null : format.shown(this.#value, unit),
        "aria-valuetext": text,
        readonly: plant.locked,
        value: this.typed ?? text,
        onfocus: (event) => event.target.select(),
        oninput: (event) => this.update({ typed: event.target.value }),
        onblur: () => this.#enter(),
        onkeydown: (event) => this.#key(event),
      }),
      press(1, "plus", "raise"),
    );
  }

  #key(event) {
    const act = {
      ArrowUp: () => this.#step(1),
      ArrowDown: () => this.#step(-1),
      Enter: () => this.#enter(),
      Escape: () => this.update({ typed: null }),
    }[event.key];
    if (!act || this.props.plant.locked) return;
    event.preventDefault();
    act();
  }

  #step(direction) {
    const { unit, step, range } = this.#entry;
    const { format } = this.props.plant;
    const size = format.unit(unit) === "°F" ? 2 * step : step;
    const from = this.#value ?? this.props.from ?? range[0];
    const shown = (Math.round(format.shown(from, unit) / size) + direction) * size;
    const value = format.stored(Number(shown.toFixed(2)), unit);
    this.#propose(Math.min(Math.max(value, range[0]), range[1]), GATHER_MS);
  }

  /** A slip of the finger is refused, not cut to the range: 210 must not become 30. */
  #enter() {
    if (this.typed === null) return;
    const { plant, entry: key } = this.props;
    const { unit, step, range } = this.#entry;
    const shown = Number.parseFloat(this.typed.replace(",", ".").replace("−", "-"));
    const value = plant.format.stored(shown, unit);
    if (value >= range[0] && value <= range[1]) return this.#propose(value, 0);
    const [low, high] = range.map((end) => plant.format.quantity(end, unit, digitsOf(step)));
    this.typed = null;
    plant.assign({ refusal: plant.word("range", { name: plant.name(key), low, high }) });
  }

  #propose(value, delayMs) {
    const { plant, entry: key, onInput } = this.props;
    this.update({ typed: null });
    if (onInput) return onInput(value);
    this.pending = value;
    clearTimeout(this.#timer);
    const timer = setTimeout(async () => {
      const accepted = await plant.change(key, value);
      if (this.#timer !== timer) return;
      this.#timer = setTimeout(() => this.update({ pending: null }), accepted ? HOLD_MS : 0);
    }, delayMs);
    this.#timer = timer;
  }
}

define("flowset-stepper", Stepper);

export const targetStyles = css`
  .targets { display: grid; gap: 8px 12px; grid-template-columns: repeat(2, minmax(0, 1fr)); }
  .targets small { display: block; margin-bottom: 2px; text-align: center; }
`;

/** Steppers side by side, each under its name. */
export function targets(plant, entries) {
  const target = (entry) =>
    h(
      "div",
      null,
      h("small", { class: "clip", "aria-hidden": true }, plant.name(entry)),
      h("flowset-stepper", { props: { plant, entry } }),
    );
  return h("div", { class: "targets" }, entries.map(target));
}

// The controls that hold no state of their own.

import { h } from "./dom.js";
import { icon } from "./icons.js";
import { css } from "./styles.js";

export const controlStyles = css`
  .choices { display: flex; padding: 3px; border-radius: 12px; background: var(--tint); }
  .choices button {
    flex: 1 1 auto; min-width: 0; min-height: 38px; padding: 0 6px; border-radius: 9px;
    color: var(--muted); font-weight: 500;
  }
  .choices [aria-pressed="true"] {
    background: color-mix(in srgb, var(--accent) 18%, transparent); color: var(--accent-text);
    font-weight: 600;
  }
  .switch { display: grid; flex: none; align-items: center; width: 40px; height: 40px; }
  .switch::before, .switch::after { content: ""; grid-area: 1 / 1; border-radius: 11px; }
  .switch::before { height: 22px; background: var(--muted); opacity: 0.5; }
  .switch::after { width: 16px; height: 16px; margin-left: 3px; background: #fff; z-index: 0; }
  .switch[aria-checked="true"]::before { background: var(--accent); opacity: 1; }
  .switch[aria-checked="true"]::after { margin-left: 21px; }
  .switch:disabled { opacity: 0.45; }
`;

export function button(label, onclick, { kind = "", symbol, disabled = false } = {}) {
  const attributes = { class: `button ${kind}`, type: "button", disabled, onclick };
  return h("button", attributes, symbol && icon(symbol), label);
}

/** Starts an action of the catalogue, or with `value: false` cancels it. */
export function action(plant, key, { label = plant.name(key), value = true, ...look } = {}) {
  const disabled = plant.locked || look.disabled;
  return button(label, () => plant.change(key, value), { ...look, disabled });
}

export function choices(plant, key) {
  const choice = (option) =>
    h(
      "button",
      {
        class: "clip",
        "aria-pressed": plant.values[key] === option,
        disabled: plant.locked,
        onclick: () => plant.change(key, option),
      },
      plant.option(key, option),
    );
  const { options } = plant.layout.entries[key];
  const attributes = { class: "choices", role: "group", "aria-label": plant.name(key) };
  return h("div", attributes, options.map(choice));
}

export function toggle(plant, key) {
  return h("button", {
    class: "switch",
    role: "switch",
    "aria-label": plant.name(key),
    "aria-checked": Boolean(plant.values[key]),
    disabled: plant.locked,
    onclick: () => plant.change(key, !plant.values[key]),
  });
}

import { Component, define } from "../lib/component.js";
import { classes, h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { pipeStyles, pipes } from "../lib/pipes.js";
import { css } from "../lib/styles.js";

const TILE = 88;
const ROW = TILE + 8;
// Beside a long list of circuits, the boilers stay near the top, and the list scrolls.
const MOST_CENTRED_ROWS = 5;

/** Boilers on the left, what they heat on the right. Props: `plant`, `selected`, `onSelect`. */
class Diagram extends Component {
  static styles = [
    pipeStyles,
    css`
      .diagram { display: grid; grid-template-columns: minmax(0, 1fr) auto minmax(0, 1fr); }
      .long { max-height: 520px; margin: -4px; padding: 4px; overflow-y: auto; }
      .side { display: grid; gap: 8px; align-content: start;
        grid-template-columns: minmax(0, 1fr); }
      .tile {
        --colour: var(--heat);
        display: grid; align-content: center; height: 88px; padding: 0 4px 0 9px;
        grid-template-columns: minmax(0, 1fr); border: 1.5px solid transparent;
        border-radius: 12px; background: var(--tint); text-align: left;
      }
      .tile.hot_water { --colour: var(--tank); }
      .tile.critical { --colour: var(--alarm); }
      .tile.warning { --colour: var(--warning); }
      .tile.alarmed { box-shadow: inset 4px 0 var(--colour); }
      .tile.alarmed .name { color: color-mix(in srgb, var(--colour) 80%, var(--text)); }
      .tile .row { gap: 6px; }
      .tile .icon { width: 18px; height: 18px; color: var(--muted); }
      .tile.active, .tile.alarmed {
        background: color-mix(in srgb, var(--colour) 13%, transparent); }
      .tile.active .icon, .tile.alarmed .icon { color: var(--colour); }
      .tile.burning .icon { fill: var(--colour); stroke-width: 1; }
      .tile[aria-pressed="true"] { border-color: var(--muted); }
      .tile.active[aria-pressed="true"] { border-color: var(--colour); }
      .name { font-size: 13px; font-weight: 600; }
      .value { font-size: 22px; font-weight: 500; letter-spacing: -0.02em; }
      /* A note that does not fit drops out of sight whole, rather than lose a digit. */
      .reason { display: flex; flex-wrap: wrap; height: 1.4em; overflow: hidden;
        white-space: nowrap; }
      .of { font-size: 11px; line-height: 1.2; }
    `,
  ];

  render({ plant }) {
    const boilers = plant.parts("boiler").map((part) => boiler(plant, part));
    const tank = plant.parts("hot_water").map((part) => hotWater(plant, part));
    const users = [...plant.parts("circuit").map((part) => circuit(plant, part)), ...tank];
    const centred = Math.min(Math.max(boilers.length, users.length), MOST_CENTRED_ROWS);
    for (const side of [boilers, users]) {
      const first = Math.max(centred - side.length, 0) / 2;
      side.forEach((tile, index) => (tile.y = (first + index) * ROW + TILE / 2));
    }
    const gravest = ({ key }) => plant.lists.alarms.find(({ parts }) => parts.includes(key));
    const side = (tiles) =>
      h(
        "div",
        { class: "side", style: `margin-top: ${(tiles[0]?.y ?? 0) - TILE / 2}px` },
        tiles.map((tile) => this.#tile(tile, gravest(tile.part)?.severity)),
      );
    const hubY = ((centred - 1) * ROW + TILE) / 2;
    const height = Math.max(boilers.length, users.length) * ROW - (ROW - TILE);
    return h(
      "div",
      { class: classes("diagram", { long: users.length > MOST_CENTRED_ROWS + 1 }) },
      side(boilers),
      pipes(plant, boilers, users, hubY, height),
      side(users),
    );
  }

  #tile({ part, symbol, active, burning, value, label, target, state, note }, severity) {
    const { plant, selected, onSelect } = this.props;
    // Three digits of Fahrenheit leave no room for a tenth.
    const degrees = (celsius) =>
      plant.format.degrees(celsius, plant.format.shown(celsius) < 100 ? 1 : 0);
    const [alarmed, unknown] = [Boolean(severity), plant.unknown(part)];
    const reason = unknown ? plant.word("unknown") : plant.option(`${part.key}.reason`);
    return h(
      "button",
      {
        class: classes(`tile ${part.group} ${severity ?? ""}`, {
          active,
          alarmed,
          burning: burning && !alarmed,
        }),
        title: `${part.name}: ${(!unknown && plant.why(part)) || reason}`,
        "aria-pressed": part.key === selected,
        onclick: () => onSelect(part.key),
      },
      h(
        "span",
        { class: "row" },
        icon(alarmed ? "alarm" : symbol),
        h("span", { class: "name clip" }, part.name),
      ),
      h(
        "span",
        { class: "row" },
        h("span", { class: "value" }, degrees(value)),
        h(
          "small",
          { class: "of clip" },
          plant.word(label),
          h("br"),
          target != null && `→ ${degrees(target)}`,
        ),
      ),
      h(
        "small",
        { class: "reason" },
        h("span", { class: "clip" }, (!unknown && state) || reason),
        note && h("span", null, `\u00a0· ${note}`),
      ),
    );
  }
}

/** A measured temperature with its target, or the target alone where there is no sensor. */
function reading(plant, sensor, label, target) {
  if (!plant.has(sensor)) return { value: plant.values[target], label: "setpoint" };
  return { value: plant.values[sensor], label, target: plant.values[target] };
}

function boiler(plant, part) {
  const value = (name) => plant.values[`${part.key}.${name}`];
  const burning = value(plant.has(`${part.key}.flame`) ? "flame" : "enabled");
  const known = (name) => burning && value(name) != null && plant.text(`${part.key}.${name}`);
  const power = known("input_power") && plant.format.quantity(value("input_power"), "kW");
  const cop = known("cop") && plant.word("cop", { value: known("cop") });
  // The pipes show what it runs for, which leaves the line to its meters.
  const metered = power && cop && ["heating", "hot_water"].includes(value("reason"));
  return {
    ...reading(plant, `${part.key}.flow`, "flow", `${part.key}.flow_setpoint`),
    ...(!value("enabled") && { target: null }),
    part,
    symbol: part.heat_pump ? "heat_pump" : "boiler",
    active: Boolean(value("enabled") || burning) && !value("fault"),
    burning: burning && !part.heat_pump,
    forTank: value("reason") === "hot_water",
    state: metered && power,
    note: metered ? cop : power || known("modulation"),
  };
}

function circuit(plant, part) {
  const [room, flow] = [`${part.key}.room`, `${part.key}.flow`];
  const both = plant.has(room) && plant.has(flow);
  return {
    ...(plant.has(room)
      ? reading(plant, room, "room", `${part.key}.target`)
      : reading(plant, flow, "flow", `${part.key}.flow_setpoint`)),
    // The mean of several rooms has no one target.
    ...(plant.has(room) && plant.has(`${part.key}.leading_zone`) && { target: null }),
    part,
    symbol: part.floor ? "floor" : "radiator",
    active: Boolean(plant.values[`${part.key}.heating`]),
    note: both && `${plant.word("flow")} ${plant.format.degrees(plant.values[flow], 0)}`,
  };
}

function hotWater(plant, part) {
  const running = ["solar.pump", "heater", "circulation"].map((name) => `hot_water.${name}`);
  const also = running.find((key) => plant.values[key]);
  const { "hot_water.charging": charging, "hot_water.heater": electric } = plant.values;
  return {
    ...reading(plant, "hot_water.temperature", "tank", "hot_water.setpoint"),
    part,
    symbol: "hot_water",
    active: Boolean(charging || electric),
    fed: Boolean(charging) && plant.values["hot_water.reason"] !== "electric",
    note: also && plant.name(also),
  };
}

define("flowset-diagram", Diagram);

import { Component, define } from "../lib/component.js";
import { classes, h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { css } from "../lib/styles.js";

const TILE = 88;
const ROW = TILE + 8;
// Beside a long list of circuits, the boilers stay near the top.
const MOST_CENTRED_ROWS = 5;

/** Boilers on the left, what they heat on the right. Props: `plant`, `selected`, `onSelect`. */
class Diagram extends Component {
  static styles = [
    css`
      .diagram { display: grid; grid-template-columns: minmax(0, 1fr) auto minmax(0, 1fr); }
      .side { display: grid; gap: 8px; align-content: start; grid-template-columns: minmax(0, 1fr); }
      .tile {
        --colour: var(--heat);
        display: grid; align-content: center; height: 88px; padding: 0 10px;
        grid-template-columns: minmax(0, 1fr); border: 1.5px solid transparent;
        border-radius: 12px; background: var(--tint); text-align: left;
      }
      .tile.hot_water { --colour: var(--tank); }
      .tile.alarmed { --colour: var(--alarm); }
      .tile .row { gap: 6px; }
      .tile .icon { width: 18px; height: 18px; color: var(--muted); }
      .tile.active, .tile.alarmed { background: color-mix(in srgb, var(--colour) 13%, transparent); }
      .tile.active .icon, .tile.alarmed .icon { color: var(--colour); }
      .tile.boiler.burning .icon { fill: var(--colour); }
      .tile[aria-pressed="true"] { border-color: var(--muted); }
      .tile.active[aria-pressed="true"] { border-color: var(--colour); }
      .name { font-size: 13px; font-weight: 600; }
      .value { font-size: 23px; font-weight: 500; letter-spacing: -0.02em; }
      .of { font-size: 11px; line-height: 1.2; }

      .pipes { position: relative; }
      .pipes svg.lines { display: block; }
      .pipe { fill: none; stroke: color-mix(in srgb, var(--text) 14%, var(--card-background-color));
        stroke-width: 6; }
      .pipe.active { stroke: var(--heat); }
      .water { fill: none; stroke: #fff; stroke-width: 2.5; stroke-linecap: round;
        stroke-dasharray: 0 10; animation: flow 0.9s linear infinite; }
      @keyframes flow { from { stroke-dashoffset: 10; } }
      @media (prefers-reduced-motion: reduce) { .water { animation: none; } }
      :host([still]) .water { animation: none; }
      .hub {
        position: absolute; left: 50%; translate: -50% -50%; display: grid; place-content: center;
        min-width: 38px; padding: 3px 4px; border: 1.5px solid var(--muted); border-radius: 12px;
        background: var(--card-background-color); font-size: 12px; font-weight: 600;
      }
      .hub.buffer { height: 64px; }
      .hub.active { border-color: var(--heat); }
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
    const alarmed = new Set(plant.alarms.map((alarm) => alarm.part));
    const side = (tiles) =>
      h(
        "div",
        { class: "side", style: `margin-top: ${(tiles[0]?.y ?? 0) - TILE / 2}px` },
        tiles.map((tile) => this.#tile(tile, alarmed.has(tile.part.key))),
      );
    const hubY = ((centred - 1) * ROW + TILE) / 2;
    this.toggleAttribute("still", plant.lost || plant.stalled);
    return h(
      "div",
      { class: "diagram" },
      side(boilers),
      pipes(plant, boilers, users, hubY),
      side(users),
    );
  }

  #tile({ part, symbol, active, burning, value, label, target, note }, alarmed) {
    const { plant, selected, onSelect } = this.props;
    const reason = plant.option(`${part.key}.reason`);
    return h(
      "button",
      {
        class: classes(`tile ${part.group}`, { active, alarmed, burning: burning && !alarmed }),
        title: `${part.name}: ${plant.sentence(`${part.key}.reason`) ?? reason}`,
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
        h("span", { class: "value" }, plant.format.degrees(value)),
        h(
          "small",
          { class: "of clip" },
          plant.word(label),
          h("br"),
          target != null && `→ ${plant.format.degrees(target)}`,
        ),
      ),
      h("small", { class: "clip" }, [reason, note].filter(Boolean).join(" · ")),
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
  const burning = value("flame") ?? value("enabled");
  const load = burning && value("modulation") != null;
  return {
    ...reading(plant, `${part.key}.flow`, "flow", `${part.key}.flow_setpoint`),
    ...(!value("enabled") && { target: null }),
    part,
    symbol: "boiler",
    active: Boolean(value("enabled") || burning),
    burning,
    forTank: value("reason") === "hot_water",
    note: load && plant.text(`${part.key}.modulation`),
  };
}

function circuit(plant, part) {
  const [room, flow] = [`${part.key}.room`, `${part.key}.flow`];
  const both = plant.has(room) && plant.has(flow);
  return {
    ...(plant.has(room)
      ? reading(plant, room, "room", `${part.key}.target`)
      : reading(plant, flow, "flow", `${part.key}.flow_setpoint`)),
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

/** All meet at a hub. A tank has pipes of its own past a buffer, and from its own boilers. */
function pipes(plant, boilers, users, hubY) {
  const buffer = plant.has("buffer.temperature");
  const hub = ["buffer.temperature", "cascade.flow"].find((key) => plant.values[key] != null);
  const width = hub ? 76 : 44;
  const middle = [width / 2, hubY];
  const tank = users.find((user) => user.part.group === "hot_water");
  const links = [];
  for (const { part, y, active, forTank } of boilers) {
    const direct = tank && (part.serves === "hot_water" || (buffer && part.serves === "both"));
    if (direct) links.push([[0, y], [width, tank.y], active && forTank]);
    if (part.serves !== "hot_water") links.push([[0, y], middle, active && !(direct && forTank)]);
  }
  const tankOnHub = !buffer && boilers.some(({ part }) => part.serves === "both");
  for (const user of users) {
    if (user !== tank || tankOnHub) links.push([middle, [width, user.y], user.fed ?? user.active]);
  }
  const draw = (kind) => (link) => h("path", { class: kind, d: bend(...link) });
  const flowing = links.filter((link) => link[2]);
  const height = Math.max(boilers.length, users.length) * ROW - (ROW - TILE);
  return h(
    "div",
    { class: "pipes" },
    h(
      "svg",
      { class: "lines", width, height, "aria-hidden": true },
      h("g", null, links.map(draw("pipe"))),
      h("g", null, flowing.map(draw("pipe active"))),
      h("g", null, flowing.map(draw("water"))),
    ),
    hub &&
      h(
        "span",
        {
          class: classes("hub", { buffer, active: flowing.length }),
          style: `top: ${hubY}px`,
          title: plant.name(hub),
        },
        plant.format.degrees(plant.values[hub], 0),
      ),
  );
}

/** Level at the tiles and upright in the middle, with round corners. */
function bend([x1, y1], [x2, y2]) {
  const x = x1 ? x1 : x2 > 40 ? x2 / 4 : x2;
  const radius = Math.min(12, Math.abs(y2 - y1) / 2);
  const turn = Math.sign(y2 - y1) * radius;
  const leave = x > x1 ? `H${x - radius}q${radius},0 ${radius},${turn}` : "";
  const arrive = x < x2 ? `V${y2 - turn}q0,${turn} ${radius},${turn}H${x2}` : `V${y2}`;
  return `M${x1},${y1}${leave}${arrive}`;
}

define("flowset-diagram", Diagram);

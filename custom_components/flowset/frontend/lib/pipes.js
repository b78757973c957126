// The pipes between the diagram's two columns of tiles.

import { classes, h } from "./dom.js";
import { css } from "./styles.js";

const LANE = 12;
// A pipe that passes the hub leaves and meets its tiles this far below their middles.
const DROP = 26;

export const pipeStyles = css`
  .pipes { position: relative; }
  .pipes svg { display: block; }
  .pipe {
    fill: none; stroke: color-mix(in srgb, var(--text) 14%, var(--card-background-color));
    stroke-width: 6;
  }
  .pipe.active { stroke: var(--heat); }
  .pipe.tank { stroke: var(--tank); }
  .water {
    fill: none; stroke: #fff; stroke-width: 2.5; stroke-linecap: round; stroke-dasharray: 0 10;
    animation: flow 0.9s steps(10) infinite;
  }
  @keyframes flow { from { stroke-dashoffset: 10; } }
  @media (prefers-reduced-motion: reduce) { .water { animation: none; } }
  .still .water { animation: none; }
  .hub {
    position: absolute; translate: -50% -50%; display: grid; place-content: center;
    min-width: 34px; padding: 2px 3px; border: 1.5px solid var(--muted); border-radius: 12px;
    background: var(--card-background-color); font-size: 12px; font-weight: 600;
  }
  .hub.buffer { height: 58px; }
  .hub.active { border-color: var(--heat); }
`;

/** All meet at a hub, but a tank has its own pipes past a buffer, or if the boilers differ. */
export function pipes(plant, boilers, users, hubY, height) {
  const buffer = plant.has("buffer.temperature");
  const hub = ["buffer.temperature", "cascade.flow"].find((key) => plant.has(key));
  const tank = users.find(({ part }) => part.group === "hot_water");
  const tankOnHub = !buffer && boilers.every(({ part }) => part.serves === "both");
  const passes = ({ part }) => tank && !tankOnHub && part.serves !== "heating";
  const left = boilers.some(passes) ? 2 * LANE : LANE;
  const right = left + (hub ? 48 : 8);
  const [middle, width] = [(left + right) / 2, right + (hub ? LANE : 2 * LANE)];

  const links = [];
  for (const boiler of boilers) {
    const { part, y, active, forTank } = boiler;
    if (passes(boiler)) {
      links.push([bend(0, y + DROP, LANE, tank.y + DROP, width), active && forTank, "tank"]);
    }
    if (part.serves !== "hot_water") {
      links.push([bend(0, y, left, hubY, middle), active && !(passes(boiler) && forTank)]);
    }
  }
  for (const user of users.filter((each) => each !== tank || tankOnHub)) {
    links.push([bend(middle, hubY, right, user.y, width), user.fed ?? user.active]);
  }

  const flowing = links.filter(([, flows]) => flows);
  const layer = (kind, some) =>
    h(
      "g",
      null,
      some.map(([d]) => h("path", { class: kind, d })),
    );
  return h(
    "div",
    { class: classes("pipes", { still: plant.lost || plant.stalled }) },
    h(
      "svg",
      { width, height, "aria-hidden": true },
      layer("pipe", links),
      layer("pipe active", flowing),
      layer(
        "pipe tank",
        flowing.filter(([, , kind]) => kind === "tank"),
      ),
      layer("water", flowing),
    ),
    hub &&
      h(
        "span",
        {
          class: classes("hub", { buffer, active: flowing.length }),
          style: `left: ${middle}px; top: ${hubY}px`,
          title: plant.name(hub),
        },
        plant.format.degrees(plant.values[hub], 0),
      ),
  );
}

/** Level, then upright at `x`, then level again, with round corners. */
function bend(fromX, fromY, x, toY, toX) {
  const radius = Math.min(10, x - fromX, Math.abs(toY - fromY) / 2);
  const turn = Math.sign(toY - fromY) * radius;
  const leave = `M${fromX},${fromY}H${x - radius}q${radius},0 ${radius},${turn}`;
  return `${leave}V${toY - turn}q0,${turn} ${radius},${turn}H${toX}`;
}

import "./schedule.js";
import { Component, define } from "../lib/component.js";
import { DAY_MIN, dayBar, dayBarStyles, hours } from "../lib/day-bar.js";
import { h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { css } from "../lib/styles.js";

// With more circuits than this, only the chosen one is shown.
const MOST_CIRCUITS = 4;

/** Today's comfort times and what comes next. Props: `plant`, `part`, `controls`. */
class Today extends Component {
  static styles = [
    dayBarStyles,
    css`
      .plan { margin-bottom: 6px; }
      .plan .row { min-height: 36px; }
      .plan .name { flex: 0 1 auto; font-weight: 500; }
      .plan small { flex: 1 0 auto; max-width: 75%; margin-left: auto; text-align: right; }
      button { display: grid; flex: none; place-items: center; width: 40px; height: 36px;
        margin-right: -8px; border-radius: 18px; color: var(--accent-text); }
    `,
  ];

  editing = null;

  render({ plant, part }) {
    const circuits = plant.parts("circuit");
    const chosen = part.group === "circuit" ? part : circuits[0];
    const shown = circuits.length > MOST_CIRCUITS ? [chosen] : circuits;
    const editing = plant.layout.parts.find(({ key }) => key === this.editing);
    const onClose = () => this.update({ editing: null });
    return [
      h("h3", null, plant.word("today")),
      h(
        "div",
        null,
        [...shown, ...plant.parts("hot_water")].map((each) => this.#plan(each)),
      ),
      hours(plant.format),
      editing && h("flowset-schedule", { props: { plant, part: editing, onClose } }),
    ];
  }

  #plan(part) {
    const { plant, controls } = this.props;
    const { format, word } = plant;
    const slots = plant.today[part.key];
    const now = format.minuteOfDay(plant.now);
    const early = earlyStart(part);
    const begins =
      plant.values[early] && now + (new Date(plant.values[early]) - plant.now) / 60_000;
    const led = begins && slots.find(([start]) => start > Math.max(begins, now));
    const times = slots.map((slot) => slot.map((minute) => format.clock(minute)).join("–"));
    const edit = {
      "aria-label": `${word("editSchedule")}: ${part.name}`,
      title: word("editSchedule"),
      onclick: () => this.update({ editing: part.key }),
    };
    return h(
      "div",
      { key: part.key, class: "plan" },
      h(
        "div",
        { class: "row" },
        h("span", { class: "name clip" }, part.name),
        h("small", { class: "clip" }, note(plant, part, now)),
        controls &&
          !plant.locked &&
          plant.layout.entries[`${part.key}.schedule`].writable &&
          h("button", edit, icon("edit")),
      ),
      h(
        "div",
        {
          role: "img",
          "aria-label": times.join(", ") || word("noComfort"),
          title: times.join(", "),
        },
        dayBar(part.group, slots, { now, ahead: led && [Math.max(begins, 0), led[1]] }),
      ),
    );
  }
}

function earlyStart({ group, key }) {
  return `${key}.${group === "circuit" ? "next_warm_up" : "next_charge"}`;
}

/** What happens next. */
function note(plant, part, now) {
  const { format, word } = plant;
  const slots = plant.today[part.key];
  const [start, end] = slots.find((slot) => slot[1] > now) ?? [];
  const until = start <= now && end < DAY_MIN && word("comfortUntil", { time: format.clock(end) });
  const next = [earlyStart(part), `${part.key}.next_comfort`].find(
    (key) => plant.values[key] && new Date(plant.values[key]) > plant.now,
  );
  if (next && part.group === "hot_water") return word("chargeAt", { time: plant.text(next) });
  if (next && !until) return `${plant.name(next)} ${plant.text(next)}`;
  if (start > now) return word("comfortFrom", { time: format.clock(start) });
  return until || (start === 0 && word("allDay")) || (!slots.length && word("noComfort"));
}

define("flowset-today", Today);

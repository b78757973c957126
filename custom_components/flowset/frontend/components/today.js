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
      h("div", null, [...shown, ...plant.parts("hot_water")].map((each) => this.#plan(each))),
      hours(plant.format),
      editing && h("flowset-schedule", { props: { plant, part: editing, onClose } }),
    ];
  }

  #plan(part) {
    const { plant, controls } = this.props;
    const { format, word } = plant;
    const slots = plant.today[part.key];
    const now = format.minuteOfDay(plant.now);
    const early = `${part.key}.${part.group === "circuit" ? "next_warm_up" : "next_charge"}`;
    const next = [early, `${part.key}.next_comfort`].find((key) => plant.values[key]);
    const current = slots.find(([start, end]) => start <= now && now < end);
    const coming = slots.find(([start]) => start > now);

    let note = !slots.length && word("noComfort");
    if (current?.[1] < DAY_MIN) note = word("comfortUntil", { time: format.clock(current[1]) });
    else if (current?.[0] === 0 && !next) note = word("allDay");
    else if (coming && !next) note = word("comfortFrom", { time: format.clock(coming[0]) });
    if (next && !(current && part.group === "circuit" && note)) {
      note = `${plant.name(next)} ${plant.text(next)}`;
    }
    const begins = plant.values[early] && now + (new Date(plant.values[early]) - plant.now) / 60_000;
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
        h("small", { class: "clip" }, note),
        controls && !plant.locked && plant.layout.entries[`${part.key}.schedule`].writable && h("button", edit, icon("edit")),
      ),
      h(
        "div",
        { role: "img", "aria-label": times.join(", ") || word("noComfort"), title: times.join(", ") },
        dayBar(part.group, slots, { now, ahead: led && [Math.max(begins, 0), led[1]] }),
      ),
    );
  }
}

define("flowset-today", Today);

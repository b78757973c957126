import { Component, define } from "../lib/component.js";
import { h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { css } from "../lib/styles.js";

// The rest fold away.
const MOST_OPEN = 3;

/** Alarms, and whatever else makes the plant depart from its plan. Props: `plant`. */
class Notices extends Component {
  static styles = [
    css`
      .notice { --colour: var(--accent); display: flex; gap: 10px; margin-bottom: 10px;
        padding: 10px 12px; border-radius: 12px;
        background: color-mix(in srgb, var(--colour) 13%, transparent); }
      .notice .icon { color: var(--colour); }
      .notice b { display: block; }
      .alarm { --colour: var(--alarm); box-shadow: inset 0 0 0 1.5px var(--colour); }
    `,
  ];

  render({ plant }) {
    const { word, values } = plant;
    const notice = (kind, title, text) =>
      h("div", { class: `notice ${kind}` }, icon(kind), h("p", null, h("b", null, title), text));
    const alarms = plant.alarms.map(({ title, advice }) => notice("alarm", title, advice));
    const folded = alarms.splice(MOST_OPEN);
    const since = { time: plant.format.moment(plant.now, plant.now) };
    const watching = plant.layout.dry_run ? "dryRun" : "controlOff";
    return [
      h(
        "div",
        { role: "alert" },
        plant.lost && notice("alarm", word("lost"), word("lostAdvice", since)),
        !plant.lost && plant.stalled && notice("alarm", word("stalled"), word("stalledAdvice")),
        alarms,
      ),
      folded.length > 0 &&
        h(
          "details",
          null,
          h("summary", null, word("moreAlarms", { count: folded.length })),
          folded,
        ),
      !values.control && notice("info", word(watching), word("watchingAdvice")),
      values.holiday_until &&
        notice("info", `${plant.name("holiday_until")} ${plant.text("holiday_until")}`),
    ];
  }
}

define("flowset-notices", Notices);

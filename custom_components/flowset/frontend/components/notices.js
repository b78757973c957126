import { Component, define } from "../lib/component.js";
import { action } from "../lib/controls.js";
import { classes, h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { css } from "../lib/styles.js";

// The rest fold away.
const MOST_OPEN = 3;

/** Alarms, and whatever else is out of the ordinary. Props: `plant`, `controls`. */
class Notices extends Component {
  static styles = [
    css`
      .notice { --colour: var(--accent); display: flex; gap: 10px; margin-bottom: 10px;
        padding: 10px 12px; border-radius: 12px;
        background: color-mix(in srgb, var(--colour) 13%, transparent); }
      .notice > .icon { color: var(--colour); }
      .notice b { display: block; }
      .notice .row { justify-content: space-between; gap: 0 8px; }
      .notice .button { margin: 0 -6px -6px auto; }
      .critical { --colour: var(--alarm); }
      .warning { --colour: var(--warning); }
      .critical:not(.seen), .warning:not(.seen) { box-shadow: inset 0 0 0 1.5px var(--colour); }
    `,
  ];

  render({ plant, controls }) {
    const { word, values } = plant;
    const alarms = plant.alarms.map((alarm) => this.#alarm(alarm));
    const folded = alarms.splice(MOST_OPEN);
    const since = { time: plant.format.moment(plant.now, plant.now) };
    const watching = plant.layout.dry_run ? "dryRun" : "controlOff";
    const grave = (title, text) => notice("critical", "alarm", title, text);
    const end = (key) =>
      controls && action(plant, key, { label: word("end"), value: false, kind: "plain" });
    const holiday = `${plant.name("holiday_until")} ${plant.text("holiday_until")}`;
    return [
      h(
        "div",
        { role: "alert" },
        plant.lost && grave(word("lost"), word("lostAdvice", since)),
        !plant.lost && plant.stalled && grave(word("stalled"), word("stalledAdvice")),
        alarms,
      ),
      folded.length > 0 &&
        h(
          "details",
          null,
          h("summary", null, word("moreAlarms", { count: folded.length })),
          folded,
        ),
      plant.lists.hand.length > 0 && this.#hand(),
      !values.control && notice("", "info", word(watching), word("watchingAdvice")),
      values.holiday_until &&
        notice("", "holiday", holiday, word("holidayAdvice"), end("holiday_until")),
      values.away && notice("", "info", plant.name("away"), word("awayAdvice"), end("away")),
    ];
  }

  #alarm(alarm) {
    const { plant } = this.props;
    const { word } = plant;
    const since = word(`since_${alarm.severity}`, { time: plant.moment(alarm.came) });
    const look = { label: word("acknowledge"), value: alarm.id, kind: "plain" };
    return notice(
      classes(alarm.severity, { seen: alarm.acknowledged }),
      "alarm",
      alarm.title,
      alarm.advice,
      h("small", null, since, alarm.seen && ` · ${alarm.seen}`),
      !alarm.acknowledged && action(plant, "acknowledge", look),
    );
  }

  #hand() {
    const { plant } = this.props;
    const line = (output) =>
      h("span", null, `${plant.subject(output.point)}: ${plant.held(output)}`, h("br"));
    const end = action(plant, "hand.end", { label: plant.word("end"), kind: "plain" });
    return notice("warning", "hand", plant.name("hand.active"), plant.lists.hand.map(line), end);
  }
}

function notice(kind, symbol, title, text, ...foot) {
  return h(
    "div",
    { class: `notice ${kind}` },
    icon(symbol),
    h(
      "div",
      { class: "grow" },
      h("p", null, h("b", null, title), text),
      h("div", { class: "row wrap" }, foot),
    ),
  );
}

define("flowset-notices", Notices);

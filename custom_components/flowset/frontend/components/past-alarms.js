import { Component, define } from "../lib/component.js";
import { h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { css } from "../lib/styles.js";

/** The last alarms that have cleared. Props: `plant`. */
class PastAlarms extends Component {
  static styles = [
    css`
      ul { max-height: 320px; overflow-y: auto; }
      li.row { align-items: start; padding: 6px 0; border-top: 1px solid var(--line); }
      small { display: block; }
      .critical .icon { color: var(--alarm); }
      .warning .icon { color: var(--warning); }
    `,
  ];

  render({ plant }) {
    const row = ({ severity, title, name, came, went, seen }) =>
      h(
        "li",
        { class: `row ${severity}` },
        icon("alarm"),
        h(
          "p",
          { class: "grow" },
          h("b", null, title),
          name && ` · ${name}`,
          h(
            "small",
            null,
            `${plant.option("severity", severity)} · ${plant.moment(came)} – ${plant.moment(went)}`,
            seen && ` · ${seen}`,
          ),
        ),
      );
    const alarms = plant.pastAlarms;
    return h(
      "details",
      null,
      h("summary", null, plant.word("pastAlarms", { count: alarms.length })),
      h("ul", { tabindex: 0 }, alarms.map(row)),
    );
  }
}

define("flowset-past-alarms", PastAlarms);

import { plans } from "./ahead.js";
import "./curve.js";
import "./diagram.js";
import "./history.js";
import "./notices.js";
import "./part.js";
import "./past-alarms.js";
import { roomsOf } from "./rooms.js";
import "./today.js";
import { Component, define } from "../lib/component.js";
import { classes, h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { css } from "../lib/styles.js";

/** The whole view of one plant. Props: `plant`, `circuit` (shown first), `hide` (sections). */
class Dashboard extends Component {
  static styles = [
    css`
      :host { container-type: inline-size; }
      .dashboard { padding: 16px; }
      header { margin-bottom: 14px; }
      h2 { font-size: 22px; font-weight: 600; line-height: 1.25; }
      .outdoor { flex: none; gap: 10px; padding: 4px 10px 4px 12px; border: 1.5px solid transparent;
        border-radius: 12px; background: var(--tint); text-align: right; }
      .outdoor[aria-pressed="true"] { border-color: var(--muted); }
      .outdoor b { display: block; font-size: 20px; font-weight: 500; line-height: 1.2; }
      .outdoor .icon { color: var(--muted); }
      .columns, .column { display: grid; gap: 16px 40px; grid-template-columns: minmax(0, 1fr);
        align-content: start; }
      .columns.lost { opacity: 0.55; filter: grayscale(1); }
      .refusal { position: sticky; bottom: 12px; margin-top: 12px; padding: 4px 4px 4px 14px;
        border-radius: 12px; background: var(--text); color: var(--card-background-color); }
      .refusal button { display: grid; place-items: center; width: 40px; height: 40px; }
      @container (min-width: 780px) {
        .dashboard { padding: 24px 28px; }
        .columns.two { grid-template-columns: minmax(0, 5fr) minmax(0, 6fr); }
      }
    `,
  ];

  selected = null;

  render({ plant, circuit, hide = [] }) {
    const { parts } = plant.layout;
    const circuits = plant.parts("circuit");
    const part =
      parts.find(({ key }) => key === this.selected) ??
      circuits.find(({ id, name }) => circuit === id || circuit === name) ??
      circuits[0] ??
      parts.at(-1);
    // The curve stays while a boiler or the tank is looked at, so that the page does not jump.
    this.charted = circuits.find(({ key }) => key === (part.id ? part.key : this.charted?.key));
    const charted = this.charted ?? circuits[0];
    const shows = (section) => !hide.includes(section);
    const controls = shows("controls");
    const onSelect = (selected) => this.update({ selected });
    const curve = shows("curve") && charted;
    const ahead = shows("ahead") && Boolean(plans(plant, charted));
    const charts = ahead || Boolean(curve) || shows("history");
    return h(
      "div",
      { class: "dashboard" },
      this.#header(part),
      h("flowset-notices", { props: { plant, controls } }),
      h(
        "div",
        { class: classes("columns", { two: charts, lost: plant.lost }) },
        h(
          "div",
          { class: "column" },
          shows("plant") &&
            h("flowset-diagram", { props: { plant, selected: part.key, onSelect } }),
          h("flowset-part", { key: part.key, props: { plant, part, controls, onSelect } }),
          shows("rooms") &&
            roomsOf(plant, charted).length > 0 &&
            h("flowset-rooms", { props: { plant, circuit: charted, controls } }),
          shows("today") &&
            h("flowset-today", { props: { plant, part: charted ?? part, controls } }),
        ),
        charts &&
          h(
            "div",
            { class: "column" },
            ahead && h("flowset-ahead", { props: { plant, circuit: charted } }),
            curve &&
              h("flowset-curve", { key: curve.key, props: { plant, part: curve, controls } }),
            shows("history") && h("flowset-history", { props: { plant, circuit: part.id } }),
          ),
      ),
      plant.lists.past_alarms.length > 0 && h("flowset-past-alarms", { props: { plant } }),
      plant.refusal && this.#refusal(),
    );
  }

  #header(part) {
    const { plant } = this.props;
    const { word, values } = plant;
    const heated = [
      ...plant.parts("circuit").filter(({ key }) => values[`${key}.heating`]),
      ...plant.parts("hot_water").filter(() => values["hot_water.charging"]),
    ].map(({ name }) => name);
    const names =
      heated.slice(0, 4).join(", ") + (heated.length > 4 ? ` +${heated.length - 4}` : "");
    const measured = values["outdoor.temperature"] != null;
    const open = part.group === "plant";
    return h(
      "header",
      { class: "row" },
      h(
        "div",
        { class: "grow" },
        h("h2", null, plant.layout.name),
        h(
          "p",
          { class: "muted" },
          heated.length
            ? word(values.control ? "heatGoesTo" : "heatWouldGoTo", { names })
            : word(plant.layout.parts.some((each) => plant.unknown(each)) ? "unknown" : "noHeat"),
        ),
      ),
      h(
        "button",
        {
          class: "outdoor row",
          title: plant.parts("plant")[0].name,
          "aria-pressed": open,
          onclick: () => this.update({ selected: open ? null : "" }),
        },
        h(
          "span",
          null,
          h("small", null, measured ? word("outdoor") : plant.option("outdoor.source")),
          h("b", null, plant.text(measured ? "outdoor.temperature" : "outdoor.effective")),
        ),
        icon("tune"),
      ),
    );
  }

  #refusal() {
    const { plant } = this.props;
    const onclick = () => plant.assign({ refusal: null });
    return h(
      "div",
      { class: "refusal row", role: "alert" },
      h("p", { class: "grow" }, plant.refusal),
      h("button", { "aria-label": plant.word("close"), onclick }, icon("close")),
    );
  }
}

define("flowset-dashboard", Dashboard);

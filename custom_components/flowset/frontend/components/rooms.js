import "./schedule.js";
import { targets, targetStyles } from "./stepper.js";
import { Component, define } from "../lib/component.js";
import { action, button, choices, controlStyles, toggle } from "../lib/controls.js";
import { classes, h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { css } from "../lib/styles.js";

export function roomsOf(plant, circuit) {
  return plant.parts("zone").filter((room) => room.circuit === circuit?.key);
}

/** A circuit's rooms, each opening to its settings. Props: `plant`, `circuit`, `controls`. */
class Rooms extends Component {
  static styles = [
    controlStyles,
    targetStyles,
    css`
      ul { margin-top: 6px; }
      li { --colour: var(--muted); border-top: 1px solid var(--line); }
      li.calling { --colour: var(--heat); }
      li.warning { --colour: var(--warning); }
      li.critical { --colour: var(--alarm); }
      summary.row { padding: 7px 0; color: inherit; font-weight: 400; }
      summary::-webkit-details-marker { display: none; }
      summary > .icon { color: var(--colour); }
      summary > .icon:last-child { width: 16px; color: var(--muted); }
      [open] summary > .icon:last-child { rotate: 180deg; }
      summary b, summary small { display: block; }
      .leads { color: color-mix(in srgb, var(--heat) 80%, var(--text)); font-weight: 600; }
      .reading { flex: none; text-align: right; }
      .reading b { font-size: 17px; font-weight: 500; line-height: 1.2; }
      .stack { gap: 8px; padding: 0 0 12px; }
    `,
  ];

  editing = null;

  render({ plant, circuit }) {
    const { word } = plant;
    const rooms = roomsOf(plant, circuit);
    const leading = `${circuit.key}.zones.${plant.values[`${circuit.key}.leading_zone`]}`;
    const several = plant.parts("circuit").length > 1;
    const editing = rooms.find(({ key }) => key === this.editing);
    const onClose = () => this.update({ editing: null });
    return [
      h("h3", null, word("rooms") + (several ? `: ${circuit.name}` : "")),
      h(
        "ul",
        null,
        rooms.map((room) => this.#room(room, room.key === leading)),
      ),
      editing && h("flowset-schedule", { props: { plant, part: editing, onClose } }),
    ];
  }

  #room(room, leads) {
    const { plant, circuit, controls } = this.props;
    const { word, format } = plant;
    const value = (name) => plant.values[`${room.key}.${name}`];
    const alarm = plant.lists.alarms.find(({ parts }) => parts.includes(room.key));
    const left = value("sets_flow") === false;
    const state = [
      left && word("leftOut"),
      !leads && plant.option(`${room.key}.reason`),
      value("position") != null && word("valveAt", { value: plant.text(`${room.key}.position`) }),
      value("actuator") != null && word(value("actuator") ? "valveOpen" : "valveShut"),
    ].filter(Boolean);
    return h(
      "li",
      {
        key: room.key,
        class: classes(alarm?.severity ?? "", { calling: value("reason") === "calling" }),
      },
      h(
        "details",
        null,
        h(
          "summary",
          { class: "row" },
          icon(alarm ? "alarm" : circuit.floor ? "floor" : "radiator"),
          h(
            "span",
            { class: "grow" },
            h("b", { class: "clip" }, room.name),
            h(
              "small",
              { class: "clip" },
              leads && h("span", { class: "leads" }, word("setsFlow")),
              (leads ? ["", ...state] : state).join(" · "),
            ),
          ),
          h(
            "span",
            { class: "reading" },
            h("b", null, format.degrees(value("temperature"))),
            h("small", null, value("target") != null && `→ ${format.degrees(value("target"))}`),
          ),
          icon("down"),
        ),
        h(
          "div",
          { class: "stack", role: "group", "aria-label": room.name },
          h("p", null, plant.why(room)),
          controls && this.#settings(room),
        ),
      ),
    );
  }

  #settings({ key }) {
    const { plant } = this.props;
    const edit = () => this.update({ editing: key });
    const override = `${key}.override`;
    const look = { kind: "plain", symbol: "edit" };
    return [
      plant.has(`${key}.mode`) && choices(plant, `${key}.mode`),
      plant.has(`${key}.comfort`) && targets(plant, [`${key}.comfort`, `${key}.reduced`]),
      plant.values[override] != null &&
        h(
          "div",
          { class: "row" },
          h("p", { class: "grow" }, `${plant.name(override)}: ${plant.text(override)}`),
          action(plant, override, { label: plant.word("end"), value: "off", kind: "plain" }),
        ),
      plant.layout.entries[`${key}.schedule`]?.writable &&
        !plant.locked &&
        h("div", null, button(plant.word("editSchedule"), edit, look)),
      plant.has(`${key}.sets_flow`) &&
        h(
          "div",
          { class: "row" },
          h(
            "p",
            { class: "grow" },
            plant.name(`${key}.sets_flow`),
            h("br"),
            h("small", null, plant.word("leaveOutHint")),
          ),
          toggle(plant, `${key}.sets_flow`),
        ),
    ];
  }
}

define("flowset-rooms", Rooms);

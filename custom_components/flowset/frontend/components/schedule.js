import { Component, define } from "../lib/component.js";
import { button } from "../lib/controls.js";
import { DAY_MIN, dayBar, dayBarStyles, hours } from "../lib/day-bar.js";
import { h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { css } from "../lib/styles.js";

const DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
const COPIES = [
  [0, 4],
  [5, 6],
  [0, 6],
];
const [MIDNIGHT, FIRST_SLOT] = ["00:00", ["06:00", "22:00"]];

const minutes = (time) => Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
const clock = (minute) => new Date(minute * 60_000).toISOString().slice(11, 16);
// A time field knows no 24:00.
const parse = (slot) => slot.replace("24:00", MIDNIGHT).split("-");
const write = ([start, end]) => `${start}-${end === MIDNIGHT ? "24:00" : end}`;

/** Edits a week in a dialog, and sets it on saving. Props: `plant`, `part`, `onClose`. */
class Schedule extends Component {
  static styles = [
    dayBarStyles,
    css`
      dialog { width: 460px; max-width: calc(100vw - 16px); padding: 20px 16px 16px; border: 0;
        border-radius: 20px; background: var(--card-background-color); color: inherit; }
      dialog::backdrop { background: #0008; }
      h2 { font-size: 18px; font-weight: 600; }
      .day { display: grid; grid-template-columns: 44px 1fr; align-items: center; width: 100%;
        min-height: 36px; padding: 0 8px; border-radius: 8px; text-align: left; }
      .day[aria-pressed="true"] { font-weight: 600;
        background: color-mix(in srgb, var(--accent) 16%, transparent); }
      .hours { margin: 2px 8px 0 52px; }
      input { flex: 1; min-width: 0; min-height: 40px; padding: 0 8px; border-radius: 8px;
        border: 1px solid var(--line); background: var(--card-background-color); font-size: 16px; }
      .remove { display: grid; flex: none; place-items: center; width: 40px; height: 40px;
        border-radius: 20px; color: var(--muted); }
      .panel, .slots { gap: 6px; }
      .copy { gap: 0; }
      .copy .button.plain { padding: 0 8px; }
    `,
  ];

  week = null;
  day = 0;
  problem = null;

  render({ plant, part, onClose }) {
    const { word, format } = plant;
    const saved = plant.values[`${part.key}.schedule`];
    // A room without a schedule follows its circuit's.
    const held = saved ?? plant.values[`${part.circuit}.schedule`];
    const none = word(part.circuit ? "followCircuit" : "noSchedule");
    this.week ??= DAYS.map((day) => held?.[day].map(parse) ?? [[MIDNIGHT, MIDNIGHT]]);
    const copy = ([first, last]) => {
      const copied = (slots, day) => (day >= first && day <= last ? this.week[this.day] : slots);
      const label = `${format.day(first)}–${format.day(last)}`;
      return button(label, () => this.update({ week: this.week.map(copied) }), { kind: "plain" });
    };
    const complete = this.week.flat(2).every(Boolean);
    const save = () =>
      this.#save(Object.fromEntries(DAYS.map((day, i) => [day, this.week[i].map(write)])));
    return h(
      "dialog",
      { "aria-labelledby": "title", onclose: onClose },
      h(
        "div",
        { class: "stack" },
        h(
          "div",
          null,
          h("h2", { id: "title" }, `${plant.name(`${part.key}.schedule`)}: ${part.name}`),
          h("small", null, word("scheduleHint")),
        ),
        h(
          "div",
          null,
          DAYS.map((_, day) => this.#day(day)),
          hours(format),
        ),
        h(
          "div",
          { class: "panel stack" },
          h(
            "div",
            { class: "slots stack" },
            this.week[this.day].map((slot, i) => this.#slot(slot, i)),
          ),
          h(
            "div",
            null,
            button(word("addTime"), () => this.#add(), { kind: "plain", symbol: "plus" }),
          ),
          h(
            "div",
            { class: "copy row wrap", role: "group", "aria-label": word("copyTo") },
            h("span", { class: "muted" }, word("copyTo")),
            COPIES.map(copy),
          ),
        ),
        this.problem && h("p", { class: "problem", role: "alert" }, this.problem),
        h(
          "div",
          { class: "row wrap" },
          saved && button(none, () => this.#save(null), { kind: "plain" }),
          h("span", { class: "grow" }),
          button(word("cancel"), () => this.find("dialog").close()),
          button(word("save"), save, { kind: "primary", disabled: !complete }),
        ),
      ),
    );
  }

  rendered() {
    if (this.opened) return;
    this.opened = true;
    this.find("dialog").showModal();
  }

  /** Put back after a change of view, the dialog would no longer be modal. */
  disconnectedCallback() {
    this.props.onClose();
  }

  #day(day) {
    const { plant, part } = this.props;
    const spans = (slots) =>
      slots
        .filter((slot) => slot.every(Boolean))
        .map((slot) => slot.map(minutes))
        .map(([start, end]) => [start, end > start ? end : end + DAY_MIN]);
    const own = spans(this.week[day]).map(([start, end]) => [start, Math.min(end, DAY_MIN)]);
    const overnight = spans(this.week.at(day - 1))
      .filter(([, end]) => end > DAY_MIN)
      .map(([, end]) => [0, end - DAY_MIN]);
    return h(
      "button",
      { class: "day", "aria-pressed": day === this.day, onclick: () => this.update({ day }) },
      plant.format.day(day),
      dayBar(part.group, [...overnight, ...own]),
    );
  }

  #slot(slot, index) {
    const { word } = this.props.plant;
    const slots = this.week[this.day];
    const field = (end) =>
      h("input", {
        type: "time",
        "aria-label": word(end ? "until" : "from"),
        value: slot[end],
        oninput: ({ target }) => this.#edit(slots.with(index, slot.with(end, target.value))),
      });
    const remove = () => this.#edit(slots.toSpliced(index, 1));
    return h(
      "div",
      { class: "row" },
      field(0),
      "–",
      field(1),
      h(
        "button",
        { class: "remove", "aria-label": word("remove"), onclick: remove },
        icon("close"),
      ),
    );
  }

  /** An hour, an hour after the day's last time. */
  #add() {
    const slots = this.week[this.day];
    const start = slots.length && minutes(slots.at(-1)[1]) + 60;
    this.#edit([...slots, start ? [clock(start), clock(start + 60)] : FIRST_SLOT]);
  }

  #edit(slots) {
    this.update({ week: this.week.with(this.day, slots), problem: null });
  }

  async #save(schedule) {
    const { plant, part } = this.props;
    try {
      await plant.backend.set(`${part.key}.schedule`, schedule);
      this.find("dialog").close();
    } catch (error) {
      this.update({ problem: error.message ?? plant.word("lost") });
    }
  }
}

define("flowset-schedule", Schedule);

import { words } from "../words/index.js";
import { Format, digitsOf } from "./format.js";

/**
 * One plant as the components see it, kept current by the core's messages.
 * A shell gives it a backend: `set(key, value)`, `curve(circuit, changes)` and `history(circuit)`.
 */
export class Plant {
  layout = null;
  lost = false;
  mayChange = false;
  refusal = null;

  constructor(backend, locale, onChange) {
    Object.assign(this, { backend, locale, onChange, word: words(locale.language) });
  }

  receive({ layout, now, stalled, values, curves, today, ahead, lists }) {
    if (layout) {
      const format = new Format(this.locale, layout.time_zone);
      const blank = { values: {}, curves: {}, today: {}, ahead: {}, lists: {} };
      Object.assign(this, { layout, format }, blank);
      this.parts("plant")[0].name = this.word("whole");
      layout.texts.names.plant_outdoor_damped = this.word("damped");
      for (const part of layout.parts.filter(({ name, point }) => name === point)) {
        part.name = this.subject(part.point);
      }
    }
    Object.assign(this.values, values);
    Object.assign(this.curves, curves);
    Object.assign(this.today, today);
    Object.assign(this.ahead, ahead);
    Object.assign(this.lists, lists);
    this.assign({ now: new Date(now), stalled, lost: false });
  }

  assign(state) {
    Object.assign(this, state);
    this.onChange();
  }

  get locked() {
    return !this.mayChange || this.lost;
  }

  /** Tells whether it was accepted; a refusal is shown by the dashboard. */
  async change(key, value) {
    try {
      await this.backend.set(key, value);
      this.assign({ refusal: null });
    } catch (error) {
      this.assign({ refusal: error.message ?? this.word("lost") });
      return false;
    }
    return true;
  }

  parts(group) {
    return this.layout.parts.filter((part) => part.group === group);
  }

  get alarms() {
    return this.lists.alarms.map((alarm) => this.#worded(alarm));
  }

  get pastAlarms() {
    return this.lists.past_alarms.map((alarm) => this.#worded(alarm));
  }

  #worded(alarm) {
    const { code, subject, parts, acknowledged, acknowledged_by: who } = alarm;
    const { title, advice } = this.layout.texts.alarms[code];
    const part = this.layout.parts.find(
      (each) => parts.includes(each.key) && each.subject === subject,
    );
    const name = part?.name ?? this.subject(subject);
    return {
      ...alarm,
      id: subject ? `${code}:${subject}` : code,
      title,
      name,
      advice: advice.replaceAll("{subject}", () => name),
      seen: acknowledged && this.word("acknowledged", { time: this.moment(acknowledged), who }),
    };
  }

  /** A device or a point, by the name that the shell knows. */
  subject(id) {
    return this.layout.subjects?.[id] ?? id;
  }

  outputText(value, unit) {
    if (typeof value === "boolean") return this.word(value ? "on" : "off");
    return this.format.quantity(value, unit);
  }

  /** How an output is held. */
  held({ hand: { value, until, overruled }, unit }) {
    const names = { value: this.outputText(value, unit), time: this.moment(until) };
    return this.word(overruled ? "overruled" : "heldUntil", names);
  }

  /** Whether nobody can vouch for what a part does, as when its device is offline. */
  unknown({ group, key }) {
    const name = { boiler: "enabled", circuit: "heating", hot_water: "charging" }[group];
    return this.values[`${key}.${name}`] === null && this.values[`${key}.reason`] !== null;
  }

  moment(iso) {
    return this.format.moment(new Date(iso), this.now);
  }

  has(key) {
    return key in this.layout.entries;
  }

  name(key) {
    const { name } = this.layout.entries[key];
    return this.layout.texts.names[name] ?? name;
  }

  option(key, option = this.values[key]) {
    return this.layout.texts.options[this.layout.entries[key].text]?.[option] ?? option ?? "–";
  }

  sentence(key) {
    return this.layout.texts.sentences[this.layout.entries[key].text]?.[this.values[key]];
  }

  /** A part's reason as a sentence, with its time if it has one. */
  why({ key, own_dials }) {
    if (own_dials && this.values[`${key}.reason`] === "comfort") return this.word("ownDials");
    const dear = this.values[`${key}.reason`] === "storing" && this.values[`${key}.dear_from`];
    if (dear) return this.word("storingFrom", { time: this.moment(dear) });
    return this.sentence(`${key}.reason`);
  }

  /** Any entry's value, as text. */
  text(key) {
    const { type, unit, step } = this.layout.entries[key];
    const value = this.values[key];
    if (value == null) return "–";
    if (type === "number") return this.format.quantity(value, unit, digitsOf(step));
    if (type === "flag") return this.word(value ? "yes" : "no");
    if (type === "time") return this.moment(value);
    return this.option(key);
  }
}

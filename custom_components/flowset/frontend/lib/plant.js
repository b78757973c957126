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

  receive({ layout, now, stalled, values, curves, today }) {
    if (layout) {
      const format = new Format(this.locale, layout.time_zone);
      Object.assign(this, { layout, format, values: {}, curves: {}, today: {} });
    }
    Object.assign(this.values, values);
    Object.assign(this.curves, curves);
    Object.assign(this.today, today);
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

  /** Each with its title, its advice, and the key of the part that it concerns, if any. */
  get alarms() {
    return this.values.alarms.map((alarm) => {
      const [code, subject = ""] = alarm.split(":");
      const keys = [`boilers.${subject}`, `circuits.${subject}`];
      const part = this.layout.parts.find(({ key }) => keys.includes(key));
      const { title = code, advice = "" } = this.layout.texts.alarms[code] ?? {};
      const name = part?.name ?? this.layout.subjects?.[subject] ?? subject;
      return { title, advice: advice.replaceAll("{subject}", () => name), part: part?.key };
    });
  }

  has(key) {
    return key in this.layout.entries;
  }

  name(key) {
    const { text } = this.layout.entries[key];
    return this.layout.texts.names[text] ?? text;
  }

  option(key, option = this.values[key]) {
    return this.layout.texts.options[this.layout.entries[key].text]?.[option] ?? option ?? "–";
  }

  sentence(key) {
    return this.layout.texts.sentences[this.layout.entries[key].text]?.[this.values[key]];
  }

  /** Any entry's value, as text. */
  text(key) {
    const { type, unit, step } = this.layout.entries[key];
    const value = this.values[key];
    if (value == null) return "–";
    if (type === "number") return this.format.quantity(value, unit, digitsOf(step));
    if (type === "flag") return this.word(value ? "yes" : "no");
    if (type === "time") return this.format.moment(new Date(value), this.now);
    return this.option(key);
  }
}

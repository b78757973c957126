// Numbers and times as the reader wants them. The core speaks Celsius; only this file converts.

const IMPERIAL = { "°C": "°F", K: "°F", "K/h": "°F/h" };
// A household knows no kelvins.
const DIFFERENCES = { K: "°C", "K/h": "°C/h" };
const DAY_MS = 86_400_000;

export class Format {
  #numbers = new Map();

  /** Only `language` is required; times are in the plant's zone, as its schedules are. */
  constructor({ language, numberLocale = language, hour12, fahrenheit = false }, timeZone) {
    Object.assign(this, { language, numberLocale, fahrenheit });
    const dates = (options) => new Intl.DateTimeFormat(language, { timeZone, ...options });
    const hourCycle = hour12 === undefined ? undefined : hour12 ? "h12" : "h23";
    const clock = { hour: "numeric", minute: "2-digit", hourCycle };
    this.formats = {
      time: dates(clock),
      weekday: dates({ weekday: "short", ...clock }),
      date: dates({ day: "numeric", month: "short", ...clock }),
      clock: dates({ ...clock, timeZone: "UTC" }),
      hour: dates({ hour: "numeric", hourCycle, timeZone: "UTC" }),
      day: dates({ weekday: "short", timeZone: "UTC" }),
      // Swedish is written as ISO 8601.
      iso: new Intl.DateTimeFormat("sv", { timeZone, dateStyle: "short", timeStyle: "short" }),
    };
  }

  unit(unit) {
    return (this.fahrenheit && IMPERIAL[unit]) || unit || "";
  }

  shown(value, unit = "°C") {
    if (!this.fahrenheit || !IMPERIAL[unit]) return value;
    return value * 1.8 + (unit === "°C" ? 32 : 0);
  }

  stored(shown, unit) {
    if (!this.fahrenheit || !IMPERIAL[unit]) return shown;
    return Math.round(((shown - (unit === "°C" ? 32 : 0)) / 1.8) * 100) / 100;
  }

  number(value, digits, signDisplay = "auto") {
    const id = `${digits} ${signDisplay}`;
    if (!this.#numbers.has(id)) {
      const options = { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay };
      this.#numbers.set(id, new Intl.NumberFormat(this.numberLocale, options));
    }
    // Adding zero turns a rounded −0 into 0.
    return this.#numbers
      .get(id)
      .format(Number(value.toFixed(digits)) + 0)
      .replace("-", "−");
  }

  /** A temperature with a bare degree sign, for where space is short. */
  degrees(value, digits = 1) {
    return value == null ? "–" : `${this.number(this.shown(value), digits)}°`;
  }

  /** As `degrees`, for a difference. */
  change(value) {
    return value == null ? "–" : `${this.number(this.shown(value, "K"), 1, "always")}°`;
  }

  quantity(value, unit, digits = 1) {
    if (value == null) return "–";
    const number = this.number(this.shown(value, unit), digits);
    return `${number}\u00a0${DIFFERENCES[this.unit(unit)] ?? this.unit(unit)}`.trim();
  }

  /** As `2027-01-31T16:00`. */
  local(when) {
    return this.formats.iso.format(when).replace(" ", "T");
  }

  minuteOfDay(when) {
    const [hour, minute] = this.local(when).slice(11).split(":").map(Number);
    return hour * 60 + minute;
  }

  /** A time, with as much of its date as it needs when seen from `now`. */
  moment(when, now) {
    const today = this.local(when).slice(0, 10) === this.local(now).slice(0, 10);
    const near = Math.abs(when - now) < 6 * DAY_MS;
    return this.formats[today ? "time" : near ? "weekday" : "date"].format(when);
  }

  clock(minute) {
    return this.formats.clock.format(minute * 60_000);
  }

  /** A label for an axis: `6 PM`, or `18:00`. */
  hour(hour) {
    const { hour12 } = this.formats.hour.resolvedOptions();
    return hour12 ? this.formats.hour.format(hour * 3_600_000) : `${hour}:00`;
  }

  /** Monday is 0; 1970 began on a Thursday. */
  day(index) {
    return this.formats.day.format((index + 4) * DAY_MS);
  }
}

export function digitsOf(step) {
  return Math.max(0, Math.ceil(-Math.log10(step) - 1e-6));
}

// The components' own words. Names, reasons and alarms come from the core.

import cs from "./cs.js";
import de from "./de.js";
import en from "./en.js";

/** Returns `word(name, values)` for a language tag, or else for English. */
export function words(language) {
  const own = { cs, de }[language.slice(0, 2)] ?? en;
  return (name, values) => own[name]?.replace(/\{(\w+)\}/g, (_, key) => values[key]);
}

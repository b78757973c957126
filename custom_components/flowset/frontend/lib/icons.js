import { h } from "./dom.js";

// Strokes on a grid of 24.
const PATHS = {
  alarm: "M12 4 2.5 20h19zM12 10v4.5M12 17.4v.1",
  boiler:
    "M11 2.5c4.5 2.5 8 7 8 12a7 7 0 0 1-4.5 6.5c1.5-2.5 0-5.5-2.5-7.5-2.5 2-4 5-2.5 7.5A7 7 0 0 1 5 14.5c0-2.5 1-4.5 2.5-6 .3 1.3.8 2 1.5 2.5 2-2.5 2.8-5.5 2-8.5z",
  boost: "M6 12l6-6 6 6M6 18l6-6 6 6",
  close: "M6 6l12 12M18 6 6 18",
  edit: "M4 20l1-4.5L16 4.5 19.5 8l-11 11zM13.5 7l3.5 3.5",
  floor: "M3 5h15a2.3 2.3 0 0 1 0 4.7H6a2.3 2.3 0 0 0 0 4.6h12a2.3 2.3 0 0 1 0 4.7H3",
  hot_water: "M12 3c3 4 6 7.5 6 11.5a6 6 0 0 1-12 0C6 10.5 9 7 12 3z",
  info: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 11v5.5M12 7.7v.1",
  lock: "M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3",
  minus: "M6 12h12",
  plus: "M6 12h12M12 6v12",
  radiator:
    "M4.5 6.5a2.5 2.5 0 0 1 5 0 2.5 2.5 0 0 1 5 0 2.5 2.5 0 0 1 5 0v11a2.5 2.5 0 0 1-5 0 2.5 2.5 0 0 1-5 0 2.5 2.5 0 0 1-5 0zM9.5 6.5v11M14.5 6.5v11M2 8h2.5M19.5 16H22",
  tune: "M4 8h9M17 8h3M4 16h3M11 16h9M15 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4zM9 14a2 2 0 1 0 0 4 2 2 0 0 0 0-4z",
};

export function icon(name) {
  return h(
    "svg",
    { class: "icon", viewBox: "0 0 24 24", "aria-hidden": true },
    h("path", { d: PATHS[name] }),
  );
}

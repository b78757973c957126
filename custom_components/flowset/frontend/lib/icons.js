import { h } from "./dom.js";

// Strokes on a grid of 24.
const PATHS = {
  alarm: "M12 4 2.5 20h19zM12 10v4.5M12 17.4v.1",
  boiler: "M12 3c.6 4 6 6 6 11.5a6 6 0 0 1-12 0c0-2 .8-3.5 2-4.7.3 1.4 1 2.2 2 2.5C9.5 9 10 5.5 12 3z",
  boost: "M6 12l6-6 6 6M6 18l6-6 6 6",
  close: "M6 6l12 12M18 6 6 18",
  edit: "M4 20l1-4.5L16 4.5 19.5 8l-11 11zM13.5 7l3.5 3.5",
  floor: "M3 5h15a2.3 2.3 0 0 1 0 4.7H6a2.3 2.3 0 0 0 0 4.6h12a2.3 2.3 0 0 1 0 4.7H3",
  hot_water: "M12 3c3 4 6 7.5 6 11.5a6 6 0 0 1-12 0C6 10.5 9 7 12 3z",
  info: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 11v5.5M12 7.7v.1",
  lock: "M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3",
  minus: "M6 12h12",
  plus: "M6 12h12M12 6v12",
  radiator: "M6 5v14M10 5v14M14 5v14M18 5v14M3 8.5h18M3 15.5h18",
  tune: "M4 8h9M17 8h3M4 16h3M11 16h9M15 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4zM9 14a2 2 0 1 0 0 4 2 2 0 0 0 0-4z",
};

export function icon(name) {
  return h(
    "svg",
    { class: "icon", viewBox: "0 0 24 24", "aria-hidden": true },
    h("path", { d: PATHS[name] }),
  );
}

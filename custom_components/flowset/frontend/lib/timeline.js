// What the charts over time share: lanes one above the other, their hours, and a cursor.

import { scale } from "./axis.js";
import { Drawing } from "./component.js";
import { h } from "./dom.js";
import { css } from "./styles.js";

export const [LEFT, RIGHT, MARGIN] = [34, 12, 8];
const HOURS = 16;

export const timelineStyles = css`
  .lanes { border-radius: 6px; touch-action: pan-y; }
  svg.chart { overflow: visible; }
  .cursor { stroke: var(--text); }
  .legend { margin: 6px 0 0 34px; }
`;

/** A subclass has `last`, `stepS`, `time(index)`, and `present`, where the cursor rests. */
export class Timeline extends Drawing {
  cursor = null;

  get x() {
    return scale(0, this.last, LEFT, this.width - RIGHT);
  }

  /** Read out by pointer or arrow keys. */
  lanes(title, children) {
    const attributes = {
      class: "lanes",
      tabindex: 0,
      role: "group",
      "aria-label": title,
      onpointerdown: (event) => this.#point(event),
      onpointermove: (event) => this.#point(event),
      onpointerleave: (event) => event.pointerType === "mouse" && this.update({ cursor: null }),
      onblur: () => this.update({ cursor: null }),
      onkeydown: (event) => this.#key(event),
    };
    return h("div", attributes, children);
  }

  /** `marks` are [index, label]. */
  lane({ height, marks, labelled }, legend, ...drawn) {
    const { x } = this;
    const upright = (kind, index) =>
      h("line", { class: kind, x1: x(index), x2: x(index), y1: MARGIN, y2: height - MARGIN });
    const mark = ([index, label]) => [
      upright("grid", index),
      labelled && h("text", { x: x(index), y: height + 10, "text-anchor": "middle" }, label),
    ];
    return [
      h("ul", { class: "legend" }, legend),
      h(
        "svg",
        { class: "chart", height: height + (labelled ? HOURS : 0), "aria-hidden": true },
        h("g", null, marks.map(mark)),
        drawn,
        this.cursor !== null && upright("cursor", this.cursor),
      ),
    ];
  }

  /** The marks of 24 hours. */
  hours() {
    const { format } = this.props.plant;
    const perHour = 3600 / this.stepS;
    const every = this.width > 520 ? 3 : 6;
    const first = (1 - (format.minuteOfDay(this.time(0)) % 60) / 60) * perHour;
    return Array.from({ length: 24 }, (_, hours) => first + hours * perHour)
      .map((index) => [index, Math.round(format.minuteOfDay(this.time(index)) / 60) % 24])
      .filter(([index, hour]) => hour % every === 0 && index < this.last - perHour / 2)
      .map(([index, hour]) => [index, format.hour(hour)]);
  }

  #point({ clientX }) {
    const share =
      (clientX - this.getBoundingClientRect().left - LEFT) / (this.width - LEFT - RIGHT);
    this.#move(Math.round(share * this.last));
  }

  #key(event) {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    this.#move((this.cursor ?? this.present) + Math.round(this.last / 96) * direction);
  }

  #move(to) {
    const index = Math.min(Math.max(to, 0), this.last);
    this.update({ cursor: index === this.present ? null : index });
  }
}

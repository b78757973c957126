import { axis, legendItem, levels, line } from "../lib/axis.js";
import { define } from "../lib/component.js";
import { h } from "../lib/dom.js";
import { css } from "../lib/styles.js";
import { LEFT, MARGIN, RIGHT, Timeline, timelineStyles } from "../lib/timeline.js";

const PRICE = { colour: "outdoor" };
const ROOM = { colour: "room" };
const HEAT = { colour: "heat", filled: true };
const CHARGE = { colour: "tank", filled: true };
// The reasons that come from a plan.
const PLANNED = {
  circuit: ["storing", "dear_hours", "surplus", "warm_up", "early_stop"],
  hot_water: ["cheap_hours", "waiting", "surplus", "charging_ahead"],
};

/** What there is to draw for a circuit, if one is given, and the tank; nothing without a plan. */
export function plans({ ahead }, circuit) {
  const [heat, tank] = [circuit && ahead[circuit.key], ahead.hot_water];
  const source = (heat ?? tank)?.source;
  return source && { heat, tank, source, tariff: ahead[source] };
}

/** The coming day's prices, heat, charges and room. Props: `plant`, `circuit` (a part). */
class Ahead extends Timeline {
  static styles = [
    timelineStyles,
    css`
      p { margin-top: 2px; }
      .area { fill: var(--heat); opacity: 0.7; }
      .charge { fill: var(--tank); opacity: 0.7; }
      .charge.expected { opacity: 0.35; }
    `,
  ];

  present = 0;

  get last() {
    return this.props.plant.ahead[""].steps;
  }

  get stepS() {
    return this.props.plant.ahead[""].step_s;
  }

  time(index) {
    return new Date((this.props.plant.ahead[""].start + index * this.stepS) * 1000);
  }

  render({ plant, circuit }) {
    const { word, format } = plant;
    const { heat, tank, source, tariff } = plans(plant, circuit);
    const named = heat && plant.parts("circuit").length > 1;
    const title = word("ahead") + (named ? `: ${circuit.name}` : "");
    const marks = this.hours();
    const at = Math.min(this.cursor ?? 0, this.last - 1);
    const lanes = this.width > 0 && [
      tariff && this.#prices({ height: 80, marks }, tariff, source, at),
      this.#heat({ height: heat ? 72 : 36, marks, labelled: !heat }, heat, tank, at),
      heat && this.#room({ height: 72, marks, labelled: true }, heat),
    ];
    return [
      h(
        "div",
        { class: "row" },
        h("h3", { class: "grow clip" }, title),
        h("small", null, this.cursor !== null && format.moment(this.time(this.cursor), plant.now)),
      ),
      h(
        "p",
        null,
        heat && (this.#reason(circuit) || word(tariff ? "aheadPriced" : "aheadPlain")),
        " ",
        tank && this.#nextCharge(tank, !heat),
      ),
      this.lanes(title, lanes),
    ];
  }

  #reason(part) {
    const { plant } = this.props;
    return PLANNED[part.group].includes(plant.values[`${part.key}.reason`]) && plant.why(part);
  }

  #nextCharge({ charges, planned }, explained) {
    const { plant } = this.props;
    const next = charges.map(([start]) => new Date(start * 1000)).find((at) => at > plant.now);
    const time = next && plant.format.moment(next, plant.now);
    const idle = !plant.values["hot_water.charging"] && plant.word("noCharge");
    return [
      explained && this.#reason(plant.parts("hot_water")[0]),
      next ? plant.word(planned ? "chargePlanned" : "chargeExpected", { time }) : idle,
    ]
      .filter(Boolean)
      .join(" ");
  }

  /** Each value held from its quarter's start to its end. */
  #steps(values, y, first = 0) {
    const { x } = this;
    return values.flatMap((value, index) => [0, 1].map((end) => [x(first + index + end), y(value)]));
  }

  #prices(lane, { prices, told }, source, at) {
    const { format, word, layout } = this.props.plant;
    const y = axis(prices, 4, lane.height - MARGIN, MARGIN, 0.01);
    const { unit } = layout.entries[`${source}.price`];
    const price = format.quantity(prices[at], unit, Math.abs(prices[at]) < 1 ? 3 : 2);
    const assumed = { ...PRICE, dashed: true };
    return this.lane(
      lane,
      [
        legendItem(PRICE, word("price"), h("b", null, price)),
        told < prices.length && legendItem(assumed, word("assumed")),
      ],
      levels(y, LEFT, this.width - RIGHT, format, ""),
      line(this.#steps(prices.slice(0, told), y.at), PRICE),
      line(this.#steps(prices.slice(told), y.at, told), assumed),
    );
  }

  /** Heat has no scale: only when it comes matters, and the flow tells how much. */
  #heat(lane, heat, tank, at) {
    const { format, word, ahead } = this.props.plant;
    const [{ x }, bottom] = [this, lane.height - MARGIN];
    const most = Math.max(...(heat?.heats ?? []), 1);
    const y = (share) => Math.round(bottom - (share / most) * (bottom - MARGIN));
    const area = heat && [[x(0), bottom], ...this.#steps(heat.heats, y), [x(this.last), bottom]];
    const place = (time) =>
      x(Math.min(Math.max((time - ahead[""].start) / this.stepS, 0), this.last));
    const charge = ([start, end]) =>
      h("rect", {
        class: tank.planned ? "charge" : "charge expected",
        x: place(start),
        y: MARGIN,
        width: Math.max(place(end) - place(start), 2),
        height: bottom - MARGIN,
      });
    const charges = tank?.charges.filter(([start]) => place(start) < x(this.last)) ?? [];
    const flow = heat?.flows?.[at];
    const asked = flow == null ? word("off") : `${word("flow")} ${format.degrees(flow, 0)}`;
    return this.lane(
      lane,
      [
        heat && legendItem(HEAT, word("plannedHeat"), heat.flows && h("b", null, asked)),
        tank && legendItem(CHARGE, word("charge")),
      ],
      h("line", { class: "grid", x1: x(0), x2: x(this.last), y1: bottom, y2: bottom }),
      heat && h("path", { class: "area", d: `M${area.join("L")}` }),
      h("g", null, charges.map(charge)),
    );
  }

  #room(lane, { rooms }) {
    const { format, word } = this.props.plant;
    const middle = (Math.min(...rooms) + Math.max(...rooms)) / 2;
    const shown = [...rooms, middle - 0.5, middle + 0.5].map((room) => format.shown(room));
    const [{ x }, y] = [this, axis(shown, 3, lane.height - MARGIN, MARGIN)];
    const value = h("b", null, format.degrees(rooms[this.cursor ?? 0]));
    return this.lane(
      lane,
      legendItem(ROOM, word("expectedRoom"), value),
      levels(y, LEFT, this.width - RIGHT, format),
      line(
        rooms.map((room, index) => [x(index), y.at(format.shown(room))]),
        ROOM,
      ),
    );
  }
}

define("flowset-ahead", Ahead);

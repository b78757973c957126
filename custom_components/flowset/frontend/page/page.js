import "../components/dashboard.js";
import "./hand.js";
import "./points.js";
import { Component, define } from "../lib/component.js";
import { button } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { Plant } from "../lib/plant.js";
import { css } from "../lib/styles.js";
import { Api } from "./api.js";

const TOKEN_FORM = /^[!-~]+$/;

/** The bridge's page: the dashboard, the points, the outputs in hand, and the token. */
class Page extends Component {
  static styles = [
    css`
      :host { max-width: 1180px; margin: 0 auto; padding: 8px; }
      main { gap: 8px; }
      .card { border-radius: 18px; background: var(--card-background-color);
        box-shadow: 0 1px 3px #0000001a; }
      .trouble { align-items: start; padding: 14px 16px;
        box-shadow: inset 0 0 0 1.5px var(--alarm); }
      .trouble .icon { color: var(--alarm); }
      .trouble b { display: block; }
      .trouble pre { margin: 8px 0 0; font-size: 12px; white-space: pre-wrap;
        overflow-wrap: anywhere; }
      .waiting { padding: 48px 16px; text-align: center; }
      footer { justify-content: center; padding: 8px; color: var(--muted); text-align: center; }
      input { width: 180px; min-height: 40px; padding: 0 14px; border: 1px solid var(--line);
        border-radius: 20px; background: var(--card-background-color); }
      @media (min-width: 800px) { :host { padding: 20px; } main { gap: 16px; } }
    `,
  ];

  api = new Api();
  access = null;
  wrongToken = false;
  refusedAt = null;
  why = null;
  unrecorded = false;

  connectedCallback() {
    // Some systems report a tag that Intl refuses, such as en-US@posix.
    const [language] = navigator.language.split("@");
    const fahrenheit = new URLSearchParams(location.search).get("unit") === "F";
    const plant = new Plant(this.api, { language, fahrenheit }, () => this.update());
    document.documentElement.lang = language;
    this.props = { plant };
    const receive = (message) => {
      plant.receive(message);
      this.update({ unrecorded: message.unrecorded });
      if (message.refused_at !== this.refusedAt) {
        this.update({ refusedAt: message.refused_at, why: null });
        this.#askWhy();
      }
      if (!message.layout) return;
      document.title = `${message.layout.name} · Flowset`;
      this.#checkAccess();
    };
    this.api.listen(language, receive, () => plant.assign({ lost: true }));
  }

  render({ plant }) {
    if (!plant.layout) {
      return h("p", { class: "card waiting" }, plant.word(plant.lost ? "lost" : "connecting"));
    }
    return h(
      "main",
      { class: "stack" },
      this.refusedAt && this.#refused(plant),
      this.unrecorded && trouble(plant.word("unrecorded"), plant.word("unrecordedAdvice")),
      h("flowset-dashboard", { class: "card", props: { plant } }),
      h("flowset-points", { class: "card", props: { plant } }),
      h("flowset-hand", { class: "card", props: { plant } }),
      h("footer", { class: "row wrap" }, this.#lock(plant.word)),
    );
  }

  #refused({ word, format, now }) {
    const time = format.moment(new Date(this.refusedAt), now);
    return trouble(
      word("notReloaded", { time }),
      word("notReloadedAdvice"),
      this.why ? h("pre", null, this.why) : h("small", null, word("notReloadedWhy")),
    );
  }

  /** The bridge tells only those who have the token. */
  async #askWhy() {
    if (this.refusedAt) this.update({ why: (await this.api.reload().catch(() => ({}))).why });
  }

  #lock(word) {
    if (this.access === "read") return [icon("lock"), word("readOnly")];
    if (this.access === "write") {
      return button(word("lock"), () => this.#useToken(null), { kind: "plain", symbol: "lock" });
    }
    const onsubmit = (event) => {
      event.preventDefault();
      this.#useToken(this.find("input").value.trim());
    };
    return (
      this.access &&
      h(
        "form",
        { class: "row wrap", onsubmit },
        h("label", { for: "token" }, word("tokenPrompt")),
        h("input", { id: "token", type: "password", autocomplete: "current-password" }),
        h("button", { class: "button primary" }, word("unlock")),
        this.wrongToken && h("span", { class: "problem", role: "alert" }, word("wrongToken")),
      )
    );
  }

  async #useToken(token) {
    this.api.token = TOKEN_FORM.test(token ?? "") ? token : null;
    await this.#checkAccess();
    this.update({ wrongToken: token !== null && this.access !== "write" });
  }

  async #checkAccess() {
    this.access = await this.api.access().catch(() => this.access);
    this.props.plant.assign({ mayChange: this.access === "write" });
    await this.#askWhy();
  }
}

/** Of the bridge itself; the plant's are alarms. */
function trouble(title, advice, ...more) {
  return h(
    "div",
    { class: "card trouble row", role: "status" },
    icon("alarm"),
    h("div", { class: "grow" }, h("p", null, h("b", null, title), advice), more),
  );
}

define("flowset-page", Page);

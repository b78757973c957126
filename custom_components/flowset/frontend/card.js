// The Home Assistant card. Every page loads this file, so the components come only when needed.

import { Component, define } from "./lib/component.js";
import { h } from "./lib/dom.js";
import { Plant } from "./lib/plant.js";
import { css } from "./lib/styles.js";
import { words } from "./words/index.js";

const SECTIONS = ["plant", "controls", "rooms", "today", "ahead", "curve", "history"];
const REFUSALS = ["unauthorized", "several_plants"];
const RETRY_MS = 3000;
// A language that writes numbers as each of the profile's number formats does.
const NUMBER_LOCALES = {
  comma_decimal: "en-US",
  decimal_comma: "de",
  space_comma: "fr",
  quote_decimal: "de-CH",
  none: "en-US",
  system: navigator.language.split("@")[0],
};

const pageWords = () => words(document.documentElement.lang);

function localeOf({ language, locale, config }) {
  const system = new Intl.DateTimeFormat(undefined, { hour: "numeric" }).resolvedOptions();
  return {
    language,
    numberLocale: NUMBER_LOCALES[locale.number_format],
    hour12: { 12: true, 24: false, system: system.hour12 }[locale.time_format],
    fahrenheit: config.unit_system.temperature === "°F",
  };
}

class Card extends Component {
  static styles = [css`ha-card { height: 100%; } p { padding: 24px 16px; }`];

  static getStubConfig() {
    return {};
  }

  static getConfigForm() {
    const word = pageWords();
    const options = SECTIONS.map((value) => ({ value, label: word(`section_${value}`) }));
    return {
      schema: [
        { name: "config_entry", selector: { config_entry: { integration: "flowset" } } },
        { name: "circuit", selector: { text: {} } },
        { name: "hide", selector: { select: { multiple: true, mode: "list", options } } },
      ],
      computeLabel: ({ name }) => word(`editor_${name}`),
    };
  }

  plant = null;
  problem = null;
  #hass;
  #config;
  #wanted;
  #stop;

  setConfig(config) {
    const hide = config.hide ?? [];
    if (!Array.isArray(hide) || !hide.every((section) => SECTIONS.includes(section))) {
      throw new Error(`hide: expected a list of ${SECTIONS.join(", ")}`);
    }
    if (config.config_entry !== this.#config?.config_entry) this.plant = null;
    this.#config = config;
    this.props = { config };
    this.#follow();
  }

  /** Set at every state change in Home Assistant, hardly any of which matters here. */
  set hass(hass) {
    const old = this.#hass;
    this.#hass = hass;
    if (["language", "locale", "config", "connected"].some((key) => hass[key] !== old?.[key])) {
      this.#follow();
    }
  }

  getCardSize() {
    return 4 * (SECTIONS.length + 1 - (this.#config.hide?.length ?? 0));
  }

  getGridOptions() {
    return { columns: "full", min_columns: 9 };
  }

  connectedCallback() {
    this.#follow();
  }

  disconnectedCallback() {
    this.#follow();
  }

  render({ config: { circuit, hide } }) {
    const { plant, problem } = this;
    const content = plant?.layout
      ? h("flowset-dashboard", { props: { plant, circuit, hide: hide ?? [] } })
      : h("p", { class: "muted" }, problem ?? pageWords()("connecting"));
    return h("ha-card", null, content);
  }

  /** Holds one subscription while the card is shown and connected, and none otherwise. */
  #follow() {
    const hass = this.#hass;
    const live = this.isConnected && this.#config && hass?.connected;
    const wanted = live && JSON.stringify([this.#config.config_entry, localeOf(hass)]);
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    this.#stop?.();
    this.#stop = live ? this.#subscribe(hass) : null;
    if (hass?.connected === false) this.plant?.assign({ lost: true });
  }

  /** Returns the function that ends it. */
  #subscribe(hass) {
    let stopped, timer, unsubscribe, entry;
    const call = (type, message) =>
      hass.connection.sendMessagePromise({
        type: `flowset/${type}`,
        config_entry: entry,
        ...message,
      });
    const backend = {
      set: (key, value) => call("set", { key, value }),
      curve: (circuit, changes) => call("curve", { circuit, ...changes }),
      history: (circuit) => call("history", { circuit }),
    };
    const plant = new Plant(backend, localeOf(hass), () => this.update());
    const release = () => {
      // A lost connection has taken its subscriptions with it.
      if (this.#hass.connected) unsubscribe?.().catch(() => {});
      unsubscribe = null;
    };
    const retry = (error) => {
      release();
      // A plant that was shown stays, marked as lost, through a reload or a restart.
      if (REFUSALS.includes(error?.code)) this.plant = null;
      this.plant?.assign({ lost: true });
      this.update({ problem: error && (plant.word(`error_${error.code}`) ?? error.message) });
      timer = setTimeout(open, RETRY_MS);
    };
    const receive = (message) => {
      if (stopped) return;
      if (message.ended) return retry();
      entry = message.config_entry;
      this.plant = Object.assign(plant, { mayChange: message.may_change });
      plant.receive(message);
    };
    const open = async () => {
      const message = {
        type: "flowset/subscribe",
        config_entry: this.#config.config_entry || undefined,
        language: hass.language,
      };
      try {
        await import("./components/dashboard.js");
        if (stopped) return;
        unsubscribe = await hass.connection.subscribeMessage(receive, message, {
          resubscribe: false,
        });
        if (stopped) release();
      } catch (error) {
        if (!stopped) retry(error);
      }
    };
    open();
    return () => {
      stopped = true;
      clearTimeout(timer);
      release();
    };
  }
}

define("flowset-card", Card);

window.customCards ??= [];
if (!window.customCards.some(({ type }) => type === "flowset-card")) {
  window.customCards.push({
    type: "flowset-card",
    name: "Flowset",
    get description() {
      return pageWords()("description");
    },
    preview: true,
  });
}

import { patch } from "./dom.js";
import { common } from "./styles.js";

/** Draws `render(props)` whenever it is given `props` or calls `update`. */
export class Component extends HTMLElement {
  #props;
  #due = false;

  constructor() {
    super();
    this.attachShadow({ mode: "open" }).adoptedStyleSheets = [common, ...this.constructor.styles];
  }

  get props() {
    return this.#props;
  }

  set props(props) {
    this.#props = props;
    this.update();
  }

  update(state) {
    Object.assign(this, state);
    if (this.#due || !this.#props) return;
    this.#due = true;
    queueMicrotask(() => {
      this.#due = false;
      patch(this.shadowRoot, [this.render(this.#props)].flat());
      this.rendered?.(this.#props);
    });
  }

  find(selector) {
    return this.shadowRoot.querySelector(selector);
  }
}

/** Knows its `width`, so that a drawing's text is never scaled. */
export class Drawing extends Component {
  width = 0;
  #observer = new ResizeObserver(([{ contentRect }]) =>
    requestAnimationFrame(() => this.update({ width: Math.floor(contentRect.width) })),
  );

  connectedCallback() {
    this.#observer.observe(this);
  }

  disconnectedCallback() {
    this.#observer.disconnect();
  }
}

/** An open dashboard may load a second release's files after an upgrade. */
export function define(name, element) {
  if (!customElements.get(name)) customElements.define(name, element);
}

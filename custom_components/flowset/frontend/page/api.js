// The bridge's HTTP API. Addresses are relative, so that a proxy may serve it under a path.

// The bridge speaks every five seconds even when nothing changes.
const SILENCE_MS = 12_000;
const RETRY_MS = 2000;
const TOKEN = "flowset-token";

export class Api {
  spans = ["day", "week", "month", "year"];

  constructor() {
    // A link may carry the token in its fragment, which is never sent or logged.
    const given = location.hash.match(/^#token=(.+)/)?.[1];
    if (given) {
      this.token = decodeURIComponent(given);
      history.replaceState(null, "", location.pathname + location.search);
    }
  }

  set token(token) {
    if (token) sessionStorage.setItem(TOKEN, token);
    else sessionStorage.removeItem(TOKEN);
  }

  async #request(path, options) {
    const token = sessionStorage.getItem(TOKEN);
    const headers = token ? { Authorization: `Bearer ${token}` } : {};
    const response = await fetch(`api/${path}`, { ...options, headers });
    if (response.ok) return response.json();
    const refusal = await response.json().catch(() => ({ error: response.statusText }));
    throw new Error(refusal.error);
  }

  set(key, value) {
    const path = key.split(".").map(encodeURIComponent).join("/");
    return this.#request(`set/${path}`, { method: "POST", body: JSON.stringify(value) });
  }

  curve(circuit, changes) {
    return this.#request(`curve?${new URLSearchParams({ circuit, ...changes })}`);
  }

  history(circuit, span) {
    return this.#request(`history?${new URLSearchParams(circuit ? { circuit, span } : { span })}`);
  }

  outputs() {
    return this.#request("hand");
  }

  hold(point, value, span) {
    const body = JSON.stringify({ value, for: span });
    return this.#request(`hand/${encodeURIComponent(point)}`, { method: "POST", body });
  }

  release(point) {
    return this.#request(`hand/${encodeURIComponent(point)}`, { method: "DELETE" });
  }

  reload() {
    return this.#request("reload");
  }

  points() {
    return this.#request("points");
  }

  async access() {
    return (await this.#request("access")).access;
  }

  /** Listens for good; a hidden tab lets go, since a browser has few connections to one host. */
  listen(language, onMessage, onLost) {
    let source, timer;
    const close = () => {
      source?.close();
      clearTimeout(timer);
    };
    const lose = () => {
      close();
      onLost();
      timer = setTimeout(open, RETRY_MS);
    };
    const open = () => {
      close();
      if (document.hidden) return;
      source = new EventSource(`api/events?${new URLSearchParams({ language })}`);
      timer = setTimeout(lose, SILENCE_MS);
      source.onerror = lose;
      source.onmessage = ({ data }) => {
        clearTimeout(timer);
        timer = setTimeout(lose, SILENCE_MS);
        onMessage(JSON.parse(data));
      };
    };
    document.addEventListener("visibilitychange", open);
    open();
  }
}

// Describes elements with h() and patches them in place, so that an update moves no focus.
// Children are only ever text or elements: nothing is parsed as markup.

const SVG = "http://www.w3.org/2000/svg";
const described = new WeakMap();

/** A child that is null or false keeps its place, so that its siblings keep their elements. */
export function h(tag, attributes, ...children) {
  return { tag, attributes: attributes ?? {}, children: children.flat(Infinity) };
}

export function patch(parent, children) {
  children.forEach((child, index) => {
    const old = parent.childNodes[index];
    const node = child?.tag ? element(parent, old, child) : text(old, child);
    if (!old) parent.append(node);
    else if (node !== old) old.replaceWith(node);
  });
  while (parent.childNodes.length > children.length) parent.lastChild.remove();
}

function text(old, child) {
  const data = child === false ? "" : String(child ?? "");
  if (old?.nodeType !== Node.TEXT_NODE) return document.createTextNode(data);
  if (old.data !== data) old.data = data;
  return old;
}

function element(parent, old, { tag, attributes, children }) {
  const same = old?.localName === tag && described.get(old).key === attributes.key;
  const svg = tag === "svg" || parent.namespaceURI === SVG;
  const node = same ? old : svg ? document.createElementNS(SVG, tag) : document.createElement(tag);
  const before = same ? described.get(old) : {};
  described.set(node, attributes);
  for (const name of Object.keys({ ...before, ...attributes })) {
    if (name === "value" || attributes[name] !== before[name]) assign(node, name, attributes[name]);
  }
  patch(node, children);
  return node;
}

function assign(node, name, value) {
  if (name === "key") return;
  if (name === "value") {
    if (node.value !== String(value)) node.value = value;
  } else if (name === "props") {
    node.props = value;
  } else if (name.startsWith("on")) {
    // A handler that happened to return false would cancel the event.
    node[name] = value && ((event) => void value(event));
  } else if (name === "style") {
    node.style.cssText = value ?? ""; // the attribute would need 'unsafe-inline'
  } else if (value == null || (value === false && !name.startsWith("aria-"))) {
    node.removeAttribute(name);
  } else {
    node.setAttribute(name, value);
  }
}

/** classes("tile", { active: true }) is "tile active". */
export function classes(always, sometimes) {
  return [always, ...Object.keys(sometimes).filter((name) => sometimes[name])].join(" ");
}

// Building the page. Text from files and rules only ever enters it as a text node or a property.

// A right-to-left override could make one name pass for another, so such characters are spelt out.
const CONTROLS = /[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
const visible = (text) => text.replace(CONTROLS, (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, "0")}`);
const nodes = (children) =>
  children.flat(Infinity).filter(Boolean).map((child) => (typeof child === "string" ? visible(child) : child));

export const byId = (id) => document.getElementById(id);
export const grouped = (count) => count.toLocaleString("en-US");
export const counted = (count, noun) => `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
export const spaced = (name) => name.replaceAll("_", " ");
export const sentence = (text) => (/^[a-z-]+\b/.test(text) ? text[0].toUpperCase() + text.slice(1) : text);
export const matches = (query, ...texts) => {
  const all = spaced(texts.join(" ")).toLowerCase();
  return spaced(query).toLowerCase().split(/\s+/).every((word) => all.includes(word));
};

/** el("td.number.bad", {colSpan: 2}, "text", node). The properties may be left out; `key` is for `fill`. */
export function el(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes.filter(Boolean));
  const { key, ...properties } = children[0]?.constructor === Object ? children.shift() : {};
  if (key) node.dataset.key = key;
  node.append(...nodes(children));
  return Object.assign(node, properties);
}

/** Replace what a node holds. The keyboard stays on the element that has the same key. */
export function fill(node, ...children) {
  const before = node.contains(document.activeElement) ? document.activeElement : null;
  node.replaceChildren(...nodes(children));
  const key = before?.dataset.key;
  (before?.isConnected ? before : key && node.querySelector(`[data-key="${CSS.escape(key)}"]`))?.focus?.();
  return node;
}

export const button = (label, onclick, look = "", properties = {}) =>
  el(`button.${look}`, { type: "button", key: label, onclick, ...properties }, label);

/** Options are [value, text]. */
export function select(label, options, value, change) {
  const onchange = (event) => change(event.target.value);
  const items = options.map(([value, text]) => el("option", { value }, text));
  return el("select", { ariaLabel: label, key: label, onchange, value }, items);
}

export const field = (label, control) => el("label.field", el("span", label), control);

export function searchBox(label, value, change) {
  let timer;
  const oninput = (event) => {
    clearTimeout(timer);
    timer = setTimeout(() => change(event.target.value), 150);
  };
  return el("input", { type: "search", ariaLabel: label, placeholder: label, key: label, value, oninput });
}

/** A heading is its text, or [text, class]. */
export function table(headings, rows, look = "") {
  const heads = headings.map((it) => [it].flat()).map(([text, look]) => el(`th.${look ?? ""}`, { scope: "col" }, text));
  return el(`table.${look}`, el("thead", el("tr", heads)), el("tbody", rows));
}

/** A modal dialog. Escape closes it, and the browser gives the keyboard back to where it was. */
export function dialog(title, look = "") {
  const body = el("div.body");
  const actions = el("footer");
  const node = el(`dialog.${look}`, { ariaLabel: title }, el("h2", title), body, actions);
  const closed = new Promise((resolve) => node.addEventListener("close", () => resolve(node.returnValue)));
  closed.then(() => node.remove());
  const show = () => {
    document.body.append(node);
    node.showModal();
    return closed;
  };
  return { body, actions, show, close: (answer = "") => node.close(answer) };
}

/** Whether the user chose `yes`. */
export async function confirmed(title, content, yes, no = "Cancel") {
  const box = dialog(title);
  fill(box.body, content);
  fill(box.actions, button(no, () => box.close()), button(yes, () => box.close("yes"), "primary", { autofocus: true }));
  return (await box.show()) === "yes";
}

let fading;
export function announce(text) {
  fill(byId("announcement"), text);
  clearTimeout(fading);
  fading = setTimeout(() => fill(byId("announcement")), 5000);
}

/** Up and down move among the buttons of a list. */
export function arrows(event) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || !event.target.matches("button")) return;
  const buttons = [...event.currentTarget.querySelectorAll("button")].filter((it) => it.offsetParent);
  buttons[buttons.indexOf(event.target) + step]?.focus();
  event.preventDefault();
}

// The report's charts, from the geometry that the server works out.

import { el, sentence, table } from "./dom.js";

function svg(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.flat());
  return node;
}

const path = (look, d) => svg("path", { class: look, d });
const legendItem = (look, d, label) => el("li", svg("svg", { viewBox: "0 0 24 8", "aria-hidden": true }, path(look, d)), label);

export function figure(it, { width, height, left, right, bottom }) {
  const grid = [...it.y_ticks.map(([y]) => `M${left} ${y}H${right}`), ...it.x_ticks.map(([x]) => `M${x} ${bottom}v5`)];
  const rows = it.rows.map((cells) => el("tr", cells.map((text) => el("td", text))));
  return el("figure",
    el("figcaption", el("b", it.title), el("small", it.subject)),
    svg("svg", { class: "chart", viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": `${it.title}: ${it.subject}` },
      path("shaded", it.shaded),
      path("grid", grid.join("")),
      svg("text", { class: "y", x: left - 7, y: 11 }, it.unit),
      it.y_ticks.map(([y, label]) => svg("text", { class: "y", x: left - 7, y, dy: 4 }, label)),
      it.x_ticks.map(([x, label]) => svg("text", { class: "x", x, y: bottom + 20 }, label)),
      it.lines.map(([, d], at) => path(`line line-${at % 5}`, d))),
    el("ul.legend",
      it.lines.map(([label], at) => legendItem(`line line-${at % 5}`, "M0 4h24", label)),
      it.shaded && legendItem("shaded", "M0 -2h24v12H0Z", it.shading)),
    el("details.figures", el("summary", "Figures"),
      el("div.scroll", { tabIndex: 0 }, table(it.columns.map((column) => [sentence(column), "number"]), rows))));
}

/** A bar that compares sizes down a list. The figure itself stands beside it. */
export function sizeBar(share) {
  const bar = el("span.size", { ariaHidden: "true" });
  bar.style.setProperty("--share", share);
  return bar;
}


const FIRST_SHOWN = 8;
const SHOWN_AT_ONCE = 200;
const DEPTH_OPENED = 2;
const MARKS = { holds: ["✓", "holds"], fails: ["✗", "does not hold"], open: ["?", "cannot be decided"] };
const TAGS = { struck: "del", inserted: "ins" };
const STATEMENT_COLUMNS = ["Line", "Period", "Quantity", "Price", "Amount", "Cite"];
let packed = null;
let cameFrom = null;

// The layout of `packed` is described in steps.py.
function stepItem(index, depth, said) {
  const [text, look, origin, cite, link, says] = packed.steps[index].slice(0, 6).map((at) => packed.texts[at]);
  const [readings, children] = packed.steps[index].slice(6);
  const [kind, mark] = look.split(" ");
  const sign = element("span", `mark ${mark}`, MARKS[mark]?.[0]);
  if (mark) Object.assign(sign, { role: "img", ariaLabel: MARKS[mark][1] });
  const citation = element(link ? "a" : "span", "cite", cite);
  if (link) citation.href = `#${link}`;
  const source = origin && element("span", origin === "assumed" ? "tag status" : "cite", origin);
  const line = [element("span", "text", mark && sign, text), " ", source, cite && citation];
  if (!children.length && !says && !readings.length) return element("li", kind, element("div", "step", ...line));

  const level = depth + (kind === "determination");
  const details = element("details", "", element("summary", "step", ...line));
  const fill = () => {
    if (details.children.length > 1) return;
    const unsaid = readings.filter((at) => !said.has(at) && said.add(at));
    details.append(
      says ? element("p", "says", says) : "",
      ...unsaid.map((at) => element("p", "reading", element("b", "", "Reading"), " ", packed.texts[at])),
      element("ul", "", ...children.map((child) => stepItem(child, level, said))),
    );
  };
  details.open = level <= DEPTH_OPENED && kind !== "row" && !(kind === "rule" && mark !== "open" && mark !== "holds");
  if (details.open) fill();
  else details.addEventListener("toggle", fill);
  return element("li", kind, details);
}

function statement(rows) {
  const look = (at) => (at >= 2 && at <= 4 ? "number" : at === 5 ? "quiet" : at === 1 ? "span" : "");
  const head = element("tr", "", ...STATEMENT_COLUMNS.map((text, at) => element("th", look(at), text)));
  const lines = rows.map(([depth, kind, ...texts]) => {
    const cells = texts.map((text, at) => element("td", look(at), packed.texts[text]));
    cells[0].style.paddingLeft = `${0.4 + 1.1 * depth}rem`;
    return element("tr", `is-${packed.texts[kind]}`, ...cells);
  });
  const table = element("table", "statement", element("thead", "", head), element("tbody", "", ...lines));
  return Object.assign(element("div", "scroll", table), { tabIndex: 0 });
}

function passage(indexes) {
  const [cite, about, caveat, ...runs] = indexes.map((at) => packed.texts[at]);
  const words = runs.map((text, at) => at % 2 === 0 && element(TAGS[runs[at + 1]] ?? "span", "", text));
  const caption = element("figcaption", "", element("b", "", cite), ` · ${about} `, caveat && element("span", "tag status", caveat));
  return element("figure", "passage", caption, runs.length > 0 && element("blockquote", "", ...words));
}

function sourceText(passages) {
  const details = element("details", "", element("summary", "", "The source text, from your copy"), ...passages.map(passage));
  return Object.assign(details, { open: true });
}

function explanation(index) {
  const [title, step, grounds, ...command] = packed.answers[index];
  const words = element("code", "", command.map((at) => packed.texts[at]).join(""));
  const [rows, notes, passages] = packed.grounds[grounds] ?? [[], [], []];
  const lead = step < 0 ? "This page had no room for its explanation. To see it: " : "To see it in full: ";
  return element(
    "div",
    "explanation",
    title && element("p", "eyebrow", packed.texts[title]),
    rows.length > 0 && statement(rows),
    step >= 0 && element("ul", "tree", stepItem(step, rows.length ? DEPTH_OPENED : 0, new Set())),
    ...notes.map((at) => element("p", "about", packed.texts[at])),
    passages.length > 0 && sourceText(passages),
    element("p", "about", lead, words),
  );
}

const unfoldedUnder = (row) => (row.nextElementSibling?.className === "why" ? row.nextElementSibling : null);

function toggle(row) {
  const shown = unfoldedUnder(row);
  row.querySelector("button").ariaExpanded = String(!shown);
  row.classList.toggle("unfolded", !shown);
  if (shown) return shown.remove();
  packed ??= JSON.parse(byId("explanations").textContent);
  const cell = element("td", "", ...row.dataset.why.split(" ").map(explanation));
  cell.colSpan = row.cells.length;
  row.after(element("tr", "why", cell));
}

const blocks = all(".block").map((node) => {
  const more = element("button", "more scripted");
  node.querySelector(".scroll").after(more);
  const first = node.dataset.kind ? FIRST_SHOWN : 3 * FIRST_SHOWN;
  const block = { node, more, first, room: first, rows: all("tbody > tr", node), wasOpen: node.open };
  more.addEventListener("click", () => {
    const next = block.rows.find((row) => row.className === "beyond");
    block.room += SHOWN_AT_ONCE;
    narrowDown(block, wanted());
    next.querySelector("button")?.focus();
  });
  return block;
});

const wanted = () => ({ words: wordsOf(byId("search").value), group: byId("group").value, kind: byId("kind").value });

// Rows that do not match are hidden. Those that match but are beyond the first few still print.
function narrowDown(block, { words, group, kind }) {
  const own = block.node.dataset.kind;
  if (words.length) {
    const heading = block.node.dataset.words;
    block.texts ??= block.rows.map((row) => folded([heading, ...[...row.cells].map((it) => it.textContent)].join(" ")));
  }
  let count = 0;
  block.rows.forEach((row, at) => {
    const matches =
      (!kind || !own || kind === own) &&
      (!group || row.dataset.group === group) &&
      words.every((word) => block.texts[at].includes(word));
    count += matches;
    const beyond = matches && count > block.room;
    if ((beyond || !matches) && unfoldedUnder(row)) toggle(row);
    row.hidden = !matches;
    row.classList.toggle("beyond", beyond);
  });
  const rest = count - block.room;
  block.more.hidden = rest <= 0;
  block.more.textContent = `Show ${rest > SHOWN_AT_ONCE ? `${SHOWN_AT_ONCE} of the other` : "the other"} ${grouped(rest)}`;
  block.node.hidden = !count && block.rows.length > 0;
  return own ? count : 0;
}

let filtering = false;

function filter() {
  const choice = wanted();
  const active = Boolean(choice.words.length || choice.group || choice.kind);
  let count = 0;
  for (const block of blocks) {
    block.room = block.first;
    count += narrowDown(block, choice);
    if (!filtering) block.wasOpen = block.node.open;
    block.node.open = choice.words.length > 0 || block.wasOpen;
  }
  filtering = active;
  for (const figure of all("figure")) {
    const text = folded(figure.querySelector("figcaption").textContent);
    const named = choice.words.every((word) => text.includes(word));
    figure.hidden = !named || Boolean(choice.kind) || Boolean(choice.group && figure.dataset.group !== choice.group);
  }
  for (const section of all("section")) {
    const parts = all(".block, figure", section);
    section.hidden = parts.length > 0 && parts.every((part) => part.hidden);
  }
  const listed = blocks.reduce((sum, block) => sum + (block.node.dataset.kind ? block.rows.length : 0), 0);
  const by = [byId("search").value.trim(), choice.group, choice.kind && byId("kind").selectedOptions[0].text];
  byId("filtered").textContent = active
    ? `Filtered by “${by.filter(Boolean).join("” and “")}”: ${grouped(count)} of the ${grouped(listed)} listed results.`
    : "";
}

addEventListener("click", (event) => {
  const link = event.target.closest("a");
  const row = event.target.closest("tr[data-why]");
  if (link?.closest(".block")) {
    cameFrom = link;
    byId("back").hidden = false;
  } else if (row && (event.target.closest("button") || getSelection().isCollapsed)) {
    toggle(row);
  }
});

addEventListener("keydown", (event) => {
  const inside = event.target.closest("tr[data-why], tr.why");
  if (!inside) return;
  const row = inside.dataset.why ? inside : inside.previousElementSibling;
  if (event.key === "Escape" && unfoldedUnder(row)) {
    toggle(row);
    row.querySelector("button").focus();
  } else if (event.target.matches("button") && (event.key === "ArrowDown" || event.key === "ArrowUp")) {
    const buttons = all(".block:not([hidden])[open] tr[data-why]:not([hidden], .beyond) button");
    buttons[buttons.indexOf(event.target) + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
    event.preventDefault();
  }
});

byId("back").addEventListener("click", () => {
  byId("back").hidden = true;
  cameFrom.scrollIntoView({ block: "center" });
  cameFrom.focus();
});

const groups = [...new Set(all("[data-group]").map((it) => it.dataset.group))];
groups.sort(new Intl.Collator("en", { numeric: true }).compare);
byId("group").append(...groups.map((name) => new Option(name, name)));
byId("group").hidden = !groups.length;
byId("kind").hidden = byId("kind").length < 2;
for (const section of all("section[data-tab]")) {
  document.querySelector(".bar nav").append(Object.assign(element("a", "", section.dataset.tab), { href: `#${section.id}` }));
}
for (const id of ["search", "group", "kind"]) byId(id).addEventListener("input", filter);
filter();
followLinks((target) => target && reveal(target));

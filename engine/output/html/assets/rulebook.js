
const MOST_FOUND = 60;
const KINDS = ["Provision", "Chapter", "Parameter", "Fact", "Table", "Amendment", "Section", "Case"];
const chapters = all(".chapter");
const narrow = matchMedia("(max-width: 56rem)");
let current = chapters[0];
let entries = null;

function showChapter(chapter) {
  byId("found").hidden = chapter !== null;
  for (const each of chapters) each.hidden = each !== chapter;
  for (const link of all("nav a")) link.ariaCurrent = link.hash === `#${chapter?.id}` ? "page" : null;
}

function visit(target) {
  current = target ? target.closest(".chapter") ?? current : chapters[0];
  showChapter(current);
  byId("contents").open = !narrow.matches;
  document.title = current === chapters[0] ? "Rulebook" : `${current.querySelector("h1").textContent} · Rulebook`;
  if (target) reveal(target);
  if (target === current) scrollTo(0, 0);
}

// The words of an entry, without its pictures and its lists of what refers to it.
function textOf(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (node.matches("footer, td.uses, [data-title]")) return "";
  const text = [...node.childNodes].map(textOf).join("");
  return node.matches("a, b, code") ? text : ` ${text} `;
}

function entryOf(node) {
  const title = node.querySelector("[data-title]").textContent;
  const text = textOf(node).replace(/\s+/g, " ").trim();
  const id = node.id || node.closest(".chapter").id;
  const heading = folded(`${title} ${id.startsWith("name-") ? id.slice(5) : ""}`);
  return { id, title, text, heading, kind: node.dataset.entry, body: `${heading} ${folded(text)}` };
}

function excerpt(text, words) {
  const plain = folded(text);
  const word = [words.join(" "), ...words].find((it) => plain.includes(it));
  if (!word) return [text.slice(0, 160)];
  const [start, end] = [plain.indexOf(word), plain.indexOf(word) + word.length];
  const before = start > 70 ? `…${text.slice(start - 60, start)}` : text.slice(0, start);
  const after = text.slice(end, end + 120) + (text.length > end + 120 ? "…" : "");
  return [before, element("mark", "", text.slice(start, end)), after];
}

function search() {
  const words = wordsOf(byId("search").value);
  if (!words.length) return showChapter(current);
  entries ??= all("[data-entry]").map(entryOf);
  const phrase = words.join(" ");
  const distance = (it) =>
    (it.heading.endsWith(` ${phrase}`) ? 0 : it.heading.includes(phrase) ? 10 : it.body.includes(phrase) ? 20 : 30) +
    (it.kind === "Case" ? 25 : KINDS.indexOf(it.kind));
  const found = entries.filter((it) => words.every((word) => it.body.includes(word)));
  found.sort((one, other) => distance(one) - distance(other));
  const items = found.slice(0, MOST_FOUND).map((it) => {
    const link = element("a", "", it.title);
    link.href = `#${it.id}`;
    return element("li", "", link, " ", element("span", "tag", it.kind), element("small", "", ...excerpt(it.text, words)));
  });
  byId("found-list").replaceChildren(...items);
  const more = found.length > items.length ? `; the first ${items.length} are shown` : "";
  byId("found-count").textContent = found.length ? `${grouped(found.length)} found${more}.` : "Nothing has all those words.";
  showChapter(null);
  scrollTo(0, 0);
}

byId("search").addEventListener("input", search);
byId("search").addEventListener("keydown", (event) => {
  if (event.key === "Enter" && !byId("found").hidden) byId("found-list").querySelector("a")?.click();
});
byId("print-all").addEventListener("click", () => {
  for (const chapter of chapters) chapter.hidden = false;
  print();
});
addEventListener("afterprint", () => showChapter(current));
narrow.addEventListener("change", () => (byId("contents").open = !narrow.matches));
followLinks(visit);

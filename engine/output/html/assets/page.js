"use strict";
// Text from the rules or the facts only ever enters the page as a text node.
document.documentElement.classList.add("js");

const byId = (id) => document.getElementById(id);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children.filter(Boolean));
  return made;
}

const folded = (text) => text.toLowerCase().replace(/[_\s]+/g, " ");
const wordsOf = (query) => folded(query).split(" ").filter(Boolean);
const grouped = (count) => count.toLocaleString("en-US");

// Unfold whatever hides the target of a link, and move the keyboard there.
function reveal(target) {
  for (let at = target; at; at = at.parentElement) if (at.tagName === "DETAILS") at.open = true;
  if (!target.hasAttribute("tabindex")) target.tabIndex = -1;
  target.focus({ preventScroll: true });
  target.scrollIntoView();
}

function followLinks(visit) {
  const follow = () => visit(byId(location.hash.slice(1)));
  addEventListener("hashchange", follow);
  // A link to where the address already points raises no event of its own.
  addEventListener("click", (event) => {
    if (event.target.closest("a")?.getAttribute("href") === location.hash) follow();
  });
  follow();
}

addEventListener("keydown", (event) => {
  if (event.key === "/" && !event.ctrlKey && !event.metaKey && !event.target.matches("input, select")) {
    event.preventDefault();
    byId("search").focus();
  }
});

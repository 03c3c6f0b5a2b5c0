/** The frame of the page, and the routes between its views. */
import { button, counted, html, link, problem } from "./dom.js";
import { explorerView } from "./explorer.js";
import { isPanel, listen, part, reveal } from "./host.js";
import { playgroundView, setSentence } from "./playground.js";
import { isReferenceRoute, referenceView, ruleOnLine } from "./reference.js";

const tabs = [
  link("conflicts", "Conflicts"),
  link("reference", "Cross-reference"),
  ...(isPanel ? [link("playground", "Playground")] : []),
];
const titleLine = html("h1", {});
const banner = html("p", { class: "problem", role: "status", hidden: true });
const content = html("main", { tabindex: -1 });

/** A webview has no history of its own. @type {string[]} */
const visited = [];
let current = "";
let renderings = 0;

const backButton = button("←", () => void show(visited.pop() ?? current), {
  "aria-label": "Back",
  title: "Back",
  class: "quiet",
  hidden: !isPanel,
});

/** @param {string} route */
async function view(route) {
  const [name = "", argument = ""] = route.split("/");
  const tab = isReferenceRoute(name) ? "reference" : name === "playground" && isPanel ? name : "conflicts";
  for (const one of tabs) {
    one.setAttribute("aria-current", String(one.dataset.route === tab));
  }
  const { title, rules, states, shiftReduce, reduceReduce } = await part("overview");
  const counts = `${counted(rules, "rule")}, ${counted(states, "state")}, ${String(shiftReduce)} shift/reduce, ${String(reduceReduce)} reduce/reduce`;
  document.title = `${title} – yaccls`;
  titleLine.replaceChildren(title, " ", html("span", { class: "note" }, counts));
  return tab === "reference"
    ? referenceView(name, argument)
    : tab === "playground"
      ? playgroundView()
      : explorerView(Number(argument));
}

/** After an edit the reader keeps their place. @param {string} route @param {boolean} isRefresh */
async function show(route, isRefresh = false) {
  const own = ++renderings;
  current = route;
  backButton.disabled = visited.length === 0;
  content.setAttribute("aria-busy", "true");
  const children = await view(route).catch(problem);
  if (own === renderings) {
    const [top, focused, hasFocus] = [window.scrollY, document.activeElement, document.hasFocus()];
    content.replaceChildren(html("div", {}, children));
    content.removeAttribute("aria-busy");
    window.scrollTo(0, isRefresh ? top : 0);
    const field = document.getElementById(isRefresh ? (focused?.id ?? "") : "sentence");
    if (hasFocus) {
      (field ?? (isRefresh ? undefined : content))?.focus({ preventScroll: true });
    }
    if (field instanceof HTMLInputElement && focused instanceof HTMLInputElement && field.type !== "range") {
      field.setSelectionRange(focused.selectionStart, focused.selectionEnd);
    }
  }
}

/** @param {string} route */
async function go(route) {
  const [name = "", argument = ""] = route.split("/");
  if (!isPanel) {
    location.hash = name === "line" ? `rule/${String(await ruleOnLine(Number(argument)))}` : route;
  } else if (name === "line") {
    reveal(Number(argument));
  } else {
    if (name === "playground" && route !== name) {
      setSentence(decodeURIComponent(argument));
    }
    visited.push(...(current === "" ? [] : [current]));
    await show(name === "playground" ? name : route);
  }
}

document.body.append(
  html("header", {}, titleLine, html("nav", { class: "tabs", "aria-label": "Views" }, backButton, tabs)),
  banner,
  content,
);
document.addEventListener(
  "click",
  (event) => {
    const route =
      event.target instanceof Element ? event.target.closest("[data-route]")?.getAttribute("data-route") : undefined;
    if (typeof route === "string") {
      event.preventDefault();
      event.stopPropagation();
      void go(route);
    }
  },
  true,
);
document.addEventListener("keydown", (event) => {
  const search = document.getElementById("search");
  if (event.key === "/" && search && !(event.target instanceof HTMLInputElement)) {
    event.preventDefault();
    search.focus();
  }
});
listen(
  (route) => void go(route),
  (trouble) => {
    banner.hidden = trouble === "";
    banner.textContent = trouble;
    if (trouble === "" && current !== "") {
      void show(current, true);
    }
  },
);
if (!isPanel) {
  window.addEventListener("hashchange", () => void show(location.hash.slice(1)));
  void show(location.hash.slice(1));
}

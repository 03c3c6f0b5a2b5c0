/** The cross-reference: the ten tables of Roskind's chapter 2, and the sizes of the parse tables. */
/** @import { States } from "./parts" */
/** @import { Row } from "./crosslinks.js" */
import { CrossLinks, header } from "./crosslinks.js";
import { at, button, counted, html, joined, later, link } from "./dom.js";
import { demonstration } from "./explorer.js";
import { part } from "./host.js";

const PAGE_ROWS = 100;

/** @type {Record<string, { title: string, columns: string[], rows: (tables: CrossLinks) => Row[] }>} */
const TABLES = {
  rule: {
    title: "Reference grammar",
    columns: ["Rule", "Line", ""],
    rows: (t) =>
      t.grammar.rules.map((_, id) => ({
        id,
        key: `${String(id)} ${t.ruleKey(id)}`,
        cells: () => [t.ruleNumber(id), t.line(id), t.rule(id)],
      })),
  },
  alphabetized: {
    title: "Alphabetized grammar",
    columns: ["Nonterminal", "Alternatives"],
    rows: (t) =>
      t.nonterminals.map((id) => ({
        id,
        key: t.name(id),
        cells: () => [t.symbol(id), t.rulesOf(id).map((rule) => html("div", { class: "rule" }, t.rhs(rule, -1, true)))],
      })),
  },
  expansions: {
    title: "Sample expansions",
    columns: ["Nonterminal", "Shortest sentence"],
    rows: (t) =>
      t.nonterminals.map((id) => ({
        id,
        key: `${t.name(id)} ${t.words([id])}`,
        cells: () => [t.symbol(id), t.words([id]) || html("i", { class: "note" }, "empty")],
      })),
  },
  tokens: {
    title: "Tokens",
    columns: ["Token", "Rules that use it", "Number", "Precedence", "Associativity", "Type"],
    rows: (t) =>
      t.byName
        .filter((id) => id < t.grammar.tokenCount)
        .map((id) => {
          const { level, associativity, type } = at(t.grammar.symbols, id);
          return {
            id,
            key: t.name(id),
            cells: () => [t.symbol(id), t.usersOf(id).length, id, level || "", associativity, type],
          };
        }),
  },
  symbol: {
    title: "Symbols and diagrams",
    columns: [""],
    rows: (t) =>
      t.byName.map((id) => ({
        id,
        key: t.name(id),
        cells: () => [[html("h3", {}, t.symbol(id)), ...t.symbolEntry(id)]],
      })),
  },
  access: {
    title: "Ways into each state",
    columns: ["State", "Stack of states", "Symbols", "Sentence"],
    rows: (t) =>
      t.states.map((id) => {
        const { states, symbols } = t.stack(id);
        return {
          id,
          key: `${t.stateKey(id)} ${t.names(symbols)}`,
          cells: () => [
            t.state(id),
            joined([0, ...states].map(t.state)),
            joined(symbols.map(t.symbol)),
            t.words(symbols),
          ],
        };
      }),
  },
  concise: {
    title: "List of conflicts",
    columns: ["State", "Token", "Actions", "Items"],
    rows: (t) =>
      t.conflictRows((cell) => [
        t.state(cell.state),
        t.symbol(cell.token),
        [t.explain(cell), html("div", {}, "rule ", joined(cell.rules.map(t.ruleNumber), ", "))],
        t.items(cell.state),
      ]),
  },
  canonical: {
    title: "Canonical conflicts",
    columns: ["Way in • token", "Actions", "Sentence", "State"],
    rows: (t) =>
      t
        .conflictRows((cell) => [
          joined([...cell.access.map(t.symbol), "•", t.symbol(cell.token)]),
          t.explain(cell),
          `${t.words(cell.access)} • ${t.words([cell.token])}`,
          t.state(cell.state),
        ])
        .sort((one, other) => one.key.replace(/^\d+/, "").localeCompare(other.key.replace(/^\d+/, ""), "en")),
  },
  state: {
    title: "States and transitions",
    columns: ["State", ""],
    rows: (t) =>
      t.states.map((id) => ({
        id,
        key: `${t.stateKey(id)} ${t.itemKeys(id)}`,
        cells: () => [t.state(id), t.transitions(id)],
      })),
  },
  reductions: {
    title: "Reductions explained",
    columns: ["State", "Token", "A context in which each reduction is valid"],
    rows: (t) =>
      t.conflictRows((cell) => [
        t.state(cell.state),
        t.symbol(cell.token),
        [...cell.demonstrations.flatMap((shown) => [t.rule(shown.rule), demonstration(shown)]), t.explain(cell)],
      ]),
  },
};

/** @type {WeakMap<States, CrossLinks>} */
const built = new WeakMap();

/** The search outlives an edit to the grammar, and a change of table. */
let query = "";

export function isReferenceRoute(/** @type {string} */ name) {
  return name === "reference" || Object.hasOwn(TABLES, name);
}

/** @param {string[]} columns @param {Row[]} rows @param {boolean} isSearchable */
function rowList(columns, rows, isSearchable) {
  const body = html("tbody", {});
  const tally = html("span", { class: "note", role: "status" });
  let matching = rows;
  const more = button("Show more", () => {
    showMore();
  });
  function showMore() {
    const next = matching.slice(body.childElementCount, body.childElementCount + PAGE_ROWS);
    body.append(
      ...next.map((row) =>
        html(
          "tr",
          {},
          row.cells().map((cell) => html("td", {}, cell)),
        ),
      ),
    );
    more.hidden = body.childElementCount >= matching.length;
  }
  function filter() {
    const words = isSearchable ? query.toLowerCase().split(/\s+/).filter(Boolean) : [];
    const isExact = (/** @type {Row} */ row) => row.key.toLowerCase().split(" ", 1)[0] === words.join(" ");
    const found = rows.filter((row) => words.every((word) => row.key.toLowerCase().includes(word)));
    matching = words.length === 0 ? rows : [...found.filter(isExact), ...found.filter((row) => !isExact(row))];
    tally.textContent = counted(matching.length, "row");
    body.replaceChildren();
    showMore();
  }
  const search = html("input", {
    type: "search",
    id: "search",
    placeholder: "Search this table ( / )",
    "aria-label": "Search this table",
    value: query,
  });
  search.addEventListener("input", () => {
    query = search.value;
    filter();
  });
  filter();
  return [
    isSearchable && html("p", { class: "controls" }, search, tally),
    html(
      "table",
      { class: columns.length === 1 ? "rows single" : "rows" },
      columns.length > 1 && header(columns),
      body,
    ),
    more,
  ];
}

async function sizeTable() {
  const rows = (await part("sizes")).sizes.map(({ name, used, counts }) =>
    html(
      "tr",
      {},
      html("td", {}, name, used && html("span", { class: "badge" }, "in use")),
      counts?.map((count) => html("td", {}, count.toLocaleString("en"))) ??
        html("td", { colspan: 3, class: "note" }, "too large to build"),
    ),
  );
  return html(
    "table",
    { class: "sizes" },
    header(["Construction", "States", "Shift/reduce", "Reduce/reduce"]),
    html("tbody", {}, rows),
  );
}

/** A table, one row of it, or the contents. @param {string} name @param {string} row */
export async function referenceView(name, row) {
  const entries = Object.entries(TABLES).map(([route, { title }]) => link(route, title));
  const table = TABLES[name];
  if (table === undefined) {
    return [
      html("h2", {}, "Cross-reference"),
      html(
        "ol",
        {},
        entries.map((entry) => html("li", {}, entry)),
      ),
      html("h3", {}, "Size of the tables"),
      later("Building the other tables…", sizeTable()),
    ];
  }
  const [grammar, automaton, { cells }] = await Promise.all([part("grammar"), part("states"), part("cells")]);
  const tables = built.get(automaton) ?? new CrossLinks(grammar, automaton, cells);
  built.set(automaton, tables);
  entries.find((entry) => entry.dataset.route === name)?.setAttribute("aria-current", "page");
  const rows = table.rows(tables).filter(({ id }) => row === "" || String(id) === row);
  const heading = html(
    "div",
    { class: "heading" },
    html("h2", {}, table.title),
    row !== "" && link(name, "Whole table"),
  );
  return [
    html("nav", { class: "tables", "aria-label": "Tables" }, entries),
    heading,
    ...rowList(table.columns, rows, row === ""),
  ];
}

/** The first rule on a line, or the last before it. @param {number} line */
export async function ruleOnLine(line) {
  const lines = (await part("grammar")).rules.map((rule, index) => (index === 0 || rule.line > line ? 0 : rule.line));
  return lines.indexOf(lines.reduce((latest, other) => Math.max(latest, other)));
}

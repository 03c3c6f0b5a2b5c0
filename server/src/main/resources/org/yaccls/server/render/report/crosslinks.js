/** Indexes a grammar and its automaton, and draws their parts as links to one another. */
/** @import { Cell, Grammar, States } from "./parts" */
/** @import { Child, Leaf } from "./dom.js" */
import { at, button, counted, html, joined, link } from "./dom.js";
import { isPanel } from "./host.js";
import { drawRailroad } from "./railroad.js";

const LINKS_SHOWN = 40;

/** A row is drawn only when it is shown. @typedef {{ id: number, key: string, cells: () => Child[] }} Row */

/** @param {number[]} flat @returns {[number, number][]} */
function pairs(flat) {
  return flat.flatMap((first, index) => (index % 2 === 0 ? [[first, at(flat, index + 1)]] : []));
}

/** For each key, the indexes of the elements that have it. @template T @param {T[]} list @param {(element: T) => number[]} keys */
function indexed(list, keys) {
  /** @type {Map<number, number[]>} */
  const index = new Map();
  list.forEach((element, position) => {
    for (const key of new Set(keys(element))) {
      const known = index.get(key) ?? [];
      known.push(position);
      index.set(key, known);
    }
  });
  return (/** @type {number} */ key) => index.get(key) ?? [];
}

/** @template T @param {T[]} list @param {(element: T) => Leaf} draw @param {string} separator */
function many(list, draw, separator = " ") {
  const box = html("span", {}, joined(list.slice(0, LINKS_SHOWN).map(draw), separator));
  const showAll = () => {
    box.replaceChildren(html("span", {}, joined(list.map(draw), separator)));
  };
  box.append(
    ...(list.length > LINKS_SHOWN
      ? [" ", button(`and ${String(list.length - LINKS_SHOWN)} more`, showAll, { class: "quiet" })]
      : []),
  );
  return box;
}

export class CrossLinks {
  /** @param {Grammar} grammar @param {States} automaton @param {Cell[]} cells */
  constructor(grammar, automaton, cells) {
    this.grammar = grammar;
    this.automaton = automaton;
    this.cells = cells;
    this.rulesOf = indexed(grammar.rules, (rule) => [rule.lhs]);
    this.usersOf = indexed(grammar.rules, (rule) => rule.rhs);
    this.statesOf = indexed(automaton.states, (state) => (state.number < 0 ? [] : [state.symbol]));
    this.reducersOf = indexed(automaton.states, (state) =>
      state.number < 0 ? [] : pairs(state.reductions).map(([rule]) => rule),
    );
    this.cellsOf = indexed(cells, (cell) => [cell.state]);
    // Names come before literals and mid-rule actions.
    const sortKey = (/** @type {number} */ symbol) => (/^\w/.test(this.name(symbol)) ? "0" : "1") + this.name(symbol);
    this.byName = grammar.symbols
      .map((_, symbol) => symbol)
      .sort((one, other) => sortKey(one).localeCompare(sortKey(other), "en"));
    this.nonterminals = this.byName.filter(
      (symbol) => symbol > grammar.tokenCount && !at(grammar.symbols, symbol).isAction,
    );
    this.states = automaton.states.flatMap((state, index) => (state.number < 0 ? [] : [index]));
  }

  name = (/** @type {number} */ symbol) => at(this.grammar.symbols, symbol).name;
  names = (/** @type {number[]} */ symbols) => symbols.map(this.name).join(" ");
  symbol = (/** @type {number} */ symbol) => link(`symbol/${String(symbol)}`, this.name(symbol));
  state = (/** @type {number} */ state) => link(`state/${String(state)}`, at(this.automaton.states, state).number);
  ruleNumber = (/** @type {number} */ rule) => link(`rule/${String(rule)}`, rule);
  ruleKey = (/** @type {number} */ rule) =>
    `${this.name(at(this.grammar.rules, rule).lhs)}: ${this.names(at(this.grammar.rules, rule).rhs)}`;
  stateKey = (/** @type {number} */ state) => String(at(this.automaton.states, state).number);

  /** The shortest sentence of some symbols. @param {number[]} symbols */
  words(symbols) {
    return symbols
      .flatMap((symbol) =>
        at(this.grammar.symbols, symbol).shortest.map((token) => at(this.grammar.symbols, token).word),
      )
      .join(" ");
  }

  /** @param {number} rule @param {number} dot @param {boolean} hidesActions */
  rhs(rule, dot = -1, hidesActions = false) {
    /** @type {Leaf[]} */
    const symbols = at(this.grammar.rules, rule).rhs.map((symbol) =>
      hidesActions && at(this.grammar.symbols, symbol).isAction ? "{…}" : this.symbol(symbol),
    );
    symbols.splice(Math.max(dot, 0), 0, ...(dot >= 0 ? [html("b", { class: "dot" }, "•")] : []));
    return symbols.length === 0 ? [html("i", { class: "note" }, "empty")] : joined(symbols);
  }

  /** @param {number} rule @param {number} dot */
  rule(rule, dot = -1) {
    return html("div", { class: "rule" }, this.symbol(at(this.grammar.rules, rule).lhs), ": ", this.rhs(rule, dot));
  }

  /** @param {number} rule */
  line(rule) {
    const { line } = at(this.grammar.rules, rule);
    return isPanel ? link(`line/${String(line)}`, line) : line;
  }

  items = (/** @type {number} */ state) =>
    pairs(at(this.automaton.states, state).items).map(([rule, dot]) => this.rule(rule, dot));
  itemKeys = (/** @type {number} */ state) =>
    pairs(at(this.automaton.states, state).items)
      .map(([rule]) => this.ruleKey(rule))
      .join(" ");

  /** @param {number} symbol */
  symbolEntry(symbol) {
    const { type, recursion, isAction } = at(this.grammar.symbols, symbol);
    const rules = this.rulesOf(symbol);
    const facts = [
      rules.length === 0 ? "Token" : isAction ? "Mid-rule action" : "Nonterminal",
      type && `type <${type}>`,
      recursion !== "none" && `${recursion} recursion`,
    ].filter(Boolean);
    const alternatives = rules.map((rule) =>
      html(
        "tr",
        {},
        html("td", {}, this.ruleNumber(rule)),
        html("td", {}, this.rhs(rule)),
        html("td", {}, many(this.reducersOf(rule), this.state)),
      ),
    );
    return [
      html("div", { class: "note" }, facts.join(" · ")),
      html(
        "div",
        {},
        "Used in rules: ",
        this.usersOf(symbol).length === 0 ? "none" : many(this.usersOf(symbol), this.ruleNumber),
      ),
      html(
        "div",
        {},
        "Leads to states: ",
        this.statesOf(symbol).length === 0 ? "none" : many(this.statesOf(symbol), this.state),
      ),
      rules.length > 0 && !isAction && drawRailroad(this.grammar, symbol, rules),
      rules.length > 0 &&
        html("table", {}, header(["Rule", "Alternative", "Reduced in states"]), html("tbody", {}, alternatives)),
    ];
  }

  /** The states on the shortest way into one, after the start. @param {number} state */
  stack(state) {
    const states = [];
    for (let step = state; step !== 0; step = at(this.automaton.states, step).previous) {
      states.unshift(step);
    }
    return { states, symbols: states.map((step) => at(this.automaton.states, step).symbol) };
  }

  /** @param {number} index */
  transitions(index) {
    const state = at(this.automaton.states, index);
    const moves = (/** @type {string} */ label, /** @type {boolean} */ onTokens) => {
      const targets = state.targets.filter(
        (target) => at(this.automaton.states, target).symbol < this.grammar.tokenCount === onTokens,
      );
      const move = (/** @type {number} */ target) =>
        html("span", {}, this.symbol(at(this.automaton.states, target).symbol), "\u00a0→\u00a0", this.state(target));
      return targets.length > 0 && html("div", {}, html("b", {}, label), many(targets, move, ", "));
    };
    const reductions = pairs(state.reductions).map(([rule, set]) =>
      html(
        "div",
        {},
        html("b", {}, "Reduce "),
        "rule ",
        this.ruleNumber(rule),
        " on ",
        set < 0 ? "any token" : many(at(this.automaton.lookaheads, set).tokens, this.symbol),
      ),
    );
    const conflict = (/** @type {number} */ cell) =>
      link(`conflict/${String(at(this.cells, cell).rank)}`, this.name(at(this.cells, cell).token));
    return [
      html("div", { class: "items" }, this.items(index)),
      moves("Shift ", true),
      ...reductions,
      moves("Go to ", false),
      state.errors.length > 0 && html("div", {}, html("b", {}, "Error "), "on ", many(state.errors, this.symbol)),
      this.cellsOf(index).length > 0 &&
        html("div", {}, html("b", { class: "clash" }, "Conflict "), "on ", many(this.cellsOf(index), conflict)),
    ];
  }

  /** @param {(cell: Cell) => Child[]} draw @returns {Row[]} */
  conflictRows(draw) {
    return this.cells.map((cell, id) => ({
      id,
      key: `${this.stateKey(cell.state)} ${this.names([...cell.access, cell.token])} ${cell.rules.map(this.ruleKey).join(" ")}`,
      cells: () => draw(cell),
    }));
  }

  /** @param {Cell} cell */
  explain(cell) {
    return link(
      `conflict/${String(cell.rank)}`,
      `${cell.shifts ? "shift, " : ""}${counted(cell.rules.length, "reduction")}`,
    );
  }
}

/** @param {string[]} columns */
export function header(columns) {
  return html(
    "thead",
    {},
    html(
      "tr",
      {},
      columns.map((name) => html("th", { scope: "col" }, name)),
    ),
  );
}

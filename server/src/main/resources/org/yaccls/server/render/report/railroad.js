/** Railroad diagrams. Left recursion is drawn as the loop that it stands for. */
/** @import { Grammar } from "./parts" */
import { at, svg } from "./dom.js";
import { drawnLink, figure, stroke, widthOf } from "./drawings.js";

const TRACK = 30;
const BEND = 8;

/**
 * Parallel tracks, which leave the main line at `left` and join it again.
 * @param {Grammar} grammar @param {number[][]} tracks @param {number} left @param {number} main
 */
function drawChoice(grammar, tracks, left, main) {
  /** @param {number} symbol */
  const boxWidth = (symbol) => widthOf(at(grammar.symbols, symbol).name) + 16;
  const right =
    left +
    4 * BEND +
    tracks.reduce(
      (widest, track) =>
        Math.max(
          widest,
          track.reduce((sum, symbol) => sum + boxWidth(symbol) + 12, 12),
        ),
      0,
    );
  const content = tracks.flatMap((track, row) => {
    const y = main + row * TRACK;
    const turn = `q ${String(BEND)} 0 ${String(BEND)}`;
    const line =
      row === 0
        ? stroke("edge", "M", left, y, "H", right)
        : stroke(
            "edge",
            "M",
            left,
            main,
            turn,
            BEND,
            "V",
            y - BEND,
            "q 0",
            BEND,
            BEND,
            BEND,
            "H",
            right - 2 * BEND,
            turn,
            -BEND,
            "V",
            main + BEND,
            "q 0",
            -BEND,
            BEND,
            -BEND,
          );
    let x = left + 2 * BEND + 12;
    const boxes = track.map((symbol) => {
      const isToken = symbol < grammar.tokenCount;
      const box = svg("rect", {
        x,
        y: y - 11,
        width: boxWidth(symbol),
        height: 22,
        rx: isToken ? 11 : 0,
        class: isToken ? "token" : "",
      });
      const name = svg("text", { x: x + 8, y: y + 4 }, at(grammar.symbols, symbol).name);
      x += boxWidth(symbol) + 12;
      return drawnLink(`symbol/${String(symbol)}`, box, name);
    });
    return [line, ...boxes];
  });
  return { content, right };
}

/** @param {Grammar} grammar @param {number} symbol @param {number[]} rules */
export function drawRailroad(grammar, symbol, rules) {
  const sides = rules.map((rule) => at(grammar.rules, rule).rhs.filter((used) => !at(grammar.symbols, used).isAction));
  const starts = sides.filter((side) => side[0] !== symbol);
  const tails = sides.filter((side) => side[0] === symbol).map((side) => side.slice(1));
  const main = tails.length === 0 ? 14 : 30;
  let { content, right } = drawChoice(grammar, starts, 10, main);
  if (tails.length > 0) {
    const [from, loop] = [right + 2 * BEND, drawChoice(grammar, [[], ...tails], right + 2 * BEND, main)];
    const back = stroke(
      "edge",
      "M",
      loop.right,
      main,
      "a 10 10 0 0 0 0 -20 H",
      from,
      "a 10 10 0 0 0 0 20 M",
      (from + loop.right) / 2 + 4,
      main - 24,
      "l -7 4 l 7 4",
    );
    content = [stroke("edge", "M", right, main, "H", from), back, ...content, ...loop.content];
    right = loop.right;
  }
  const ends = stroke("edge", "M 0", main - 6, "v 12 m 0 -6 h 10 M", right, main, "h 20 m 0 -6 v 12");
  const height = main + (Math.max(starts.length, tails.length + 1) - 1) * TRACK + 14;
  return figure(`Railroad diagram of ${at(grammar.symbols, symbol).name}`, right + 20, height, [ends, ...content]);
}

/** Where data comes from: the editor around the panel, or the report's own file. */
/** @import { FromHost, Parse, Parts } from "./parts" */

const editor = typeof acquireVsCodeApi === "function" ? acquireVsCodeApi() : undefined;

export const isPanel = editor !== undefined;

/** @type {Map<number, { resolve: (value: unknown) => void, reject: (failure: Error) => void }>} */
const pending = new Map();

/** @type {Map<string, Promise<unknown>>} */
const loaded = new Map();

let requests = 0;

/** @param {string} command @param {object} fields @returns {Promise<unknown>} */
function ask(command, fields) {
  return new Promise((resolve, reject) => {
    pending.set(++requests, { resolve, reject });
    editor?.postMessage({ request: requests, command, fields });
  });
}

/** Undefined if the part was left out. @template {keyof Parts} K @param {K} name */
export async function optionalPart(name) {
  if (!loaded.has(name)) {
    const text = isPanel ? ask("part", { part: name }) : Promise.resolve(document.getElementById(name)?.textContent);
    const parsed = text.then((json) => (typeof json === "string" ? (JSON.parse(json) ?? undefined) : undefined));
    loaded.set(name, parsed);
  }
  return /** @type {Parts[K] | undefined} */ (await loaded.get(name));
}

/** @template {keyof Parts} K @param {K} name */
export async function part(name) {
  const data = await optionalPart(name);
  if (data === undefined) {
    throw new Error(
      isPanel ? "This is gone." : "A report holds only the first conflicts in full. yaccls explain has all.",
    );
  }
  return data;
}

/** @param {string} sentence @param {string} mode @param {number[] | undefined} choices */
export async function parse(sentence, mode, choices) {
  return /** @type {Parse} */ (await ask("parse", { sentence, mode, choices }));
}

/** @param {number} line @param {number} column @param {boolean} offersFixes */
export function reveal(line, column = 1, offersFixes = false) {
  editor?.postMessage({ line, column, offersFixes });
}

/** While the grammar has errors, what was loaded stays. @param {(route: string) => void} go @param {(problem: string) => void} changed */
export function listen(go, changed) {
  window.addEventListener("message", (/** @type {MessageEvent<FromHost>} */ { data, origin }) => {
    if (!isPanel || origin !== window.origin) {
      return;
    }
    if ("reply" in data) {
      const request = pending.get(data.reply);
      pending.delete(data.reply);
      if (data.error === undefined) {
        request?.resolve(data.value);
      } else {
        request?.reject(new Error(data.error));
      }
    } else if ("route" in data) {
      go(data.route);
    } else {
      if (data.problem === "") {
        loaded.clear();
      }
      changed(data.problem);
    }
  });
  editor?.postMessage({ isReady: true });
}

/** In the panel a rule leads to its line, and in a report to its row. @param {number} rule @param {number} line */
export function ruleRoute(rule, line) {
  return isPanel && line > 0 ? `line/${String(line)}` : `rule/${String(rule)}`;
}

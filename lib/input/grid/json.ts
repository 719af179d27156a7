import type { Steps } from "../../steps";
import { collect, each, ROWS_AT_A_TIME } from "../batches";
// JSON.parse would round long numbers, reorder numeric names and drop repeated ones, so the tokens are read here.
import { withPlainPoint } from "../number";
import { quote, refusal, type TableError } from "../problems";
import type { Row } from "../types";

/** A list has no `keys`; an object has one for each of its `items`. */
interface Branch {
  keys?: string[];
  items: Value[];
}
type Value = string | Branch;

const TOKEN = /\s*(?:([[\]{},:])|("[^"\\\n]*(?:\\.[^"\\\n]*)*")|(-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null))/y;
const DEEPEST = 32;

/** The JSON in a text, without a code fence or comment lines around it, or nothing if it is not JSON. */
export function findJson(text: string): string | undefined {
  const bare = text.replace(/^(?:(?:```|\/\/|#).*\n){1,20}/, (lines) => lines.replace(/.+/g, "")).trimEnd();
  return /^\s*(?:\[\s*(?:\[\s*["\dn[\]]|[{\]])|\{\s*["}])/.test(bare) ? bare.replace(/```$/, "") : undefined;
}

/** Rows from a list of lists, a list of records, an object of numbers or records, or an object that wraps one. */
export function* jsonRows(text: string): Steps<Row[]> {
  const table = yield* tabulate(yield* parse(text));
  return yield* collect(table, "Reading JSON", (cells, at) =>
    cells.some(Boolean) ? { line: at + 1, text: cells.join(","), cells, afterBlank: false } : undefined,
  );
}

const isBranch = (value: Value | undefined): value is Branch => typeof value === "object";
const cellOf = (value: Value | undefined): string => (typeof value === "string" ? value : "");

function* tabulate({ keys, items }: Branch): Steps<string[][]> {
  const branches = items.filter(isBranch);
  if (keys && branches.length === 0) return [["Name", "Value"], ...keys.map((key, at) => [key, cellOf(items[at])])];
  const allLists = branches.every((branch) => !branch.keys);
  if (!keys && allLists) {
    return yield* collect(items, "Reading JSON", (item) => (isBranch(item) ? item.items.map(cellOf) : [item]));
  }
  if (keys) {
    const longest = branches.reduce((a, b) => (b.items.length > a.items.length ? b : a));
    const wraps = branches.length === 1 || (!longest.keys && longest.items.some(isBranch));
    if (wraps) return yield* tabulate(longest);
    if (allLists)
      return [
        keys,
        ...longest.items.map((_, at) => items.map((list) => (isBranch(list) ? cellOf(list.items[at]) : list))),
      ];
  }

  const columns = new Map<string, number>(keys && [["\0", 0]]);
  const rows: string[][] = [];
  yield* each(items, "Reading JSON", (record, at) => {
    const cells = keys ? [keys[at] ?? ""] : [];
    for (const [key, cell] of fields(record)) {
      if (!columns.has(key)) columns.set(key, columns.size);
      cells[columns.get(key) ?? 0] = cell;
    }
    rows.push(Array.from(cells, cellOf));
  });
  return [[...columns.keys()].map((key) => (key === "\0" ? "Name" : key)), ...rows];
}

/** A record's fields, with those of the records inside it, as in GeoJSON's `properties.NAME`. */
function fields(value: Value, path = ""): [key: string, cell: string][] {
  if (!isBranch(value)) return [[path, value]];
  return value.keys?.flatMap((key, at) => fields(value.items[at] ?? "", path ? `${path}.${key}` : key)) ?? [];
}

function* parse(text: string): Steps<Branch> {
  // Records one after another, as in JSON Lines, are items of this outermost list.
  const top: Branch = { items: [] };
  const open: Branch[] = [];
  let branch = top;
  let afterValue = false;
  let at = 0;
  for (let count = 0; ; count++) {
    if (count % (10 * ROWS_AT_A_TIME) === 0) yield { task: "Reading JSON", share: at / text.length };
    TOKEN.lastIndex = at;
    const [token, mark, string, literal = ""] = TOKEN.exec(text) ?? [];
    if (token === undefined) break;
    const wantsKey = branch.keys?.length === branch.items.length;
    if (mark === "," || mark === ":") {
      if (!afterValue || (mark === ":") !== (branch.keys !== undefined && !wantsKey)) throw broken(text, at);
    } else if (mark === "]" || mark === "}") {
      const outer = open.pop();
      if (!outer || (mark === "}" ? !wantsKey : branch.keys)) throw broken(text, at);
      branch = outer;
    } else if ((afterValue && branch !== top) || (wantsKey && !string) || open.length > DEEPEST) {
      throw broken(text, at);
    } else if (mark) {
      const inner: Branch = mark === "{" ? { keys: [], items: [] } : { items: [] };
      branch.items.push(inner);
      open.push(branch);
      branch = inner;
    } else {
      const cell = string ? unquoted(string, text, at) : literal === "null" ? "" : withPlainPoint(literal);
      (wantsKey && branch.keys ? branch.keys : branch.items).push(cell);
    }
    afterValue = !mark || mark === "]" || mark === "}";
    at += token.length;
  }
  if (open.length > 0 || text.slice(at).trim() !== "") throw broken(text, at);
  const [only] = top.items;
  return top.items.length === 1 && isBranch(only) ? only : top;
}

function unquoted(string: string, text: string, at: number): string {
  try {
    return (string.includes("\\") ? String(JSON.parse(string)) : string.slice(1, -1)).trim();
  } catch {
    throw broken(text, at);
  }
}

function broken(text: string, at: number): TableError {
  const rest = text.slice(at).trimStart();
  const line = text.slice(0, text.length - rest.length).split("\n").length;
  const where = rest ? `is broken at ${quote(rest)}` : "ends too soon";
  return refusal(line, `the JSON ${where}; mend it, or fetch the file again.`);
}

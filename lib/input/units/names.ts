import type { Steps } from "../../steps";
import { each } from "../batches";
import type { Findings } from "../findings";
import { quote } from "../problems";
import { isBare } from "../words";
import type { Entry } from "./entries";

/** `filterable` if the table has a column to spare, such as a year, by which its rows might be told apart. */
export function* checkNames(entries: readonly Entry[], filterable: boolean, findings: Findings): Steps<void> {
  const firstLines = new Map<string, number>();
  yield* each(entries, "Checking the names", ({ name, cell, row }) => {
    // Names that look the same on a page are the same name.
    const key = isBare(name) ? name : name.normalize("NFC").replace(/\s+/g, " ");
    const earlier = firstLines.get(key);
    if (name === "") {
      findings.reject(row, `the number ${quote(cell)} has no name; add one or remove the row.`);
    } else if (earlier === undefined) {
      firstLines.set(key, row.line);
    } else {
      const cure = filterable ? "filter the rows, rename one or combine them" : "rename one or combine the rows";
      findings.reject(
        row,
        `${quote(name)} repeats the name on line ${earlier}; ${cure}.`,
        filterable ? "filter" : undefined,
      );
    }
  });
  const wrapped = entries.find(({ name }) => name.includes("\n"));
  if (wrapped) {
    findings.notes.push(`The name on line ${wrapped.row.line} runs over several lines; check its quotation marks.`);
  }
}

import { at, type MinMaxCheck, type Tie } from "../apportion";
import { listSome, type Table } from "../input";
import { type Answer, answersOf, type LabRun, type MethodRun } from "./run-table";

const MOST_NAMED = 12;
const LONGEST_ROW = 80;

const figure = (value: number): string => value.toLocaleString("en-US");
const significant = (value: number): string => value.toLocaleString("en-US", { maximumSignificantDigits: 8 });
export const countOf = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;

/** "13 seats among 3 units", by the size of the house that was filled. */
export function houseAndUnits(run: LabRun): string {
  const sizes = answersOf(run).map(({ allocation }) => allocation.house);
  const [least, most] = sizes.length > 0 ? [Math.min(...sizes), Math.max(...sizes)] : [run.house, run.house];
  return `${least < most ? `${figure(least)} to ` : ""}${countOf(most, "seat")} among ${countOf(run.names.length, "unit")}`;
}

export function headline(run: LabRun): string {
  const answers = answersOf(run);
  const [first] = answers;
  if (!first) return "No method chosen has an answer.";
  if (answers.length === 1) return `${houseAndUnits(run)}, by ${first.method.phrase}.`;
  const agree = (a: Answer, b: Answer): boolean =>
    a.allocation.seats.every((held, unit) => held === b.allocation.seats[unit]);
  const outcomes = answers.filter(
    (answer, index) => !answers.slice(0, index).some((other) => agree(answer, other)),
  ).length;
  const methods = countOf(answers.length, "method");
  const verdict =
    outcomes > 1
      ? `${methods} give ${outcomes} different answers`
      : answers.length > 2
        ? `all ${methods} agree`
        : "both methods agree";
  return `${houseAndUnits(run)}: ${verdict}.`;
}

/** The headline, with how many rows were set aside. */
export const briefing = (run: LabRun, setAside: number): string =>
  headline(run) + (setAside > 0 ? ` ${countOf(setAside, "row")} set aside.` : "");

/** How to read a table of averages, and how much of it is shown, if not all. */
export function averagesNote(base: number, shown: { units: number; seats: number } | null): string {
  const cut = shown ? ` Only the first ${shown.units} units and ${shown.seats} seats are shown.` : "";
  return `Each number is divided by the signpost for a first seat, a second, and so on${base > 0 ? ", beyond the base" : ""}. The highest results win, within any limits set, and are ticked.${cut}`;
}

export function tieSentence({ units, winners, seats, undecided }: Tie, names: string[], noun = "seat"): string {
  const list = (indexes: number[]): string =>
    indexes
      .slice(0, MOST_NAMED)
      .map((unit) => names[unit])
      .join(", ") + (indexes.length > MOST_NAMED ? ` and ${indexes.length - MOST_NAMED} more` : "");
  const prize = `${seats} ${noun}${seats === 1 ? "" : "s"}`;
  return `${list(units)} ${undecided ? "are too close to call" : "tie"} for ${prize}. Shown by table order: ${list(winners)}.`;
}

/** What to tell of one method's run: why it has no answer, or else what is unusual in it. */
export function runNotes({ names, house, states, eligible, options }: LabRun, run: MethodRun): string[] {
  const { method, allocation, refusal } = run;
  if (!allocation) return [refusal];
  const notes = allocation.ties.map((tie) => tieSentence(tie, names));
  if (allocation.house > house) notes.unshift(`The majority clause enlarges the house to ${figure(allocation.house)}.`);
  const unseated = states.filter((unit) => allocation.seats[unit] === 0 && eligible.includes(unit));
  if (unseated.length > 0) {
    const who = listSome(unseated, (unit) => at(names, unit));
    notes.push(`${who} would get no seat. The Constitution gives each state one: set the minimum to 1.`);
  }
  const first = Number(options.firstDivisor);
  if (method.id === "webster" && first > 1) {
    const meant = `the Nordic first divisor of ${first}, for divisors 1, 3, 5, is ${first / 2} here`;
    notes.push(`The signposts run 0.5, 1.5, 2.5, so ${meant}. It was taken as ${first}.`);
  }
  return notes;
}

export function divisorSentence({ allocation: { divisors, ties } }: Answer, base = 0): string | undefined {
  if (!divisors) return undefined;
  const [low, high] = [significant(divisors.low), significant(divisors.high)];
  if (ties.length > 0) return `No divisor avoids the tie: it falls at ${low}.`;
  const range = Number.isFinite(divisors.high) ? `between about ${low} and ${high}` : `above ${low}`;
  const steps = base > 0 ? `round by the method and add the base of ${base}` : "and round by the method";
  return `Divide every number by any divisor ${range}, ${steps}, to get these seats.`;
}

const VERDICTS = {
  valid: "These seats meet the test.",
  tied: "These seats meet the test, with a tie.",
  undecided: "These seats are too close to call.",
};

export function checkSentence(check: MinMaxCheck, nameOf: (unit: number) => string): string {
  if (check.verdict !== "broken") return VERDICTS[check.verdict];
  const [to, from] = [check.toPriority, check.fromPriority].map(significant);
  return `These seats break the test. ${nameOf(check.to)} has a claim of ${to} to another seat, and ${nameOf(check.from)} holds its last with only ${from}.`;
}

/** A sentence for each row that was set aside but the header, with the name by which it can be restored. */
export function setAsideSentences({ setAside, spare }: Table, most = Infinity): { sentence: string; name?: string }[] {
  const named = new Map(spare.slice(0, most).map((row) => [row.text, row]));
  return setAside
    .filter(({ reason }) => reason !== "header")
    .slice(0, most)
    .map(({ line, text, reason }) => {
      const row = named.get(text);
      const whole = (row && text.length > LONGEST_ROW ? `${row.name}, ${row.cell}` : text).replace(/\s+/g, " ");
      const shown = whole.length > LONGEST_ROW ? `${whole.slice(0, LONGEST_ROW - 1)}…` : whole;
      return { sentence: `Line ${line} set aside (${reason}): ${shown}`, name: row?.name };
    });
}

export function quotaSentence({ house, threshold, options: { base }, eligible, names }: LabRun): string {
  const share = base ? `its base of ${base} and its exact share of the rest of` : "its exact share of";
  const among = threshold
    ? ", among the units that pass the threshold"
    : eligible.length < names.length
      ? ", among the units that may win seats"
      : "";
  return `The quota is ${share} ${countOf(house, "seat")}${among}.`;
}

import { at } from "../apportion";
import { formatNumber, runScenario, type Scenario, type Working } from "../history";
import type { Expected } from "./answers";
import { plainRounding } from "./worksheet";

/** Balinski-Young goes seat by seat, so a class is given all but the last few. */
const SEATS_LEFT_TO_AWARD = 3;

export interface SheetColumn {
  label: string;
  /** By state. Null where there is nothing to work out. */
  values: (number | null)[];
  decimals?: number;
  /** Printed for the student. */
  given?: boolean;
  /** In the download alone, as the method is done without it. */
  unasked?: boolean;
  summed?: boolean;
  expected(unit: number): Expected;
}

export interface Sheet {
  note: string;
  /** Those between the population and the enacted seats. */
  columns: SheetColumn[];
}

function column(label: string, values: SheetColumn["values"], rest: Partial<SheetColumn> = {}): SheetColumn {
  return {
    label,
    values,
    expected: (unit) => ({ values: [values[unit] ?? 0], decimals: rest.decimals ?? 0 }),
    ...rest,
  };
}

/** A tied state may be given the seat or not. */
function seatsColumn({ states, allocation, method }: Scenario): SheetColumn {
  const expected = (unit: number): Expected => {
    const certain = at(allocation.certain, unit);
    return {
      values: at(states, unit).tied ? [certain, certain + 1] : [certain],
      decimals: method.kind === "exact" ? 2 : 0,
    };
  };
  return column(
    "Seats",
    states.map(({ seats }) => seats),
    { expected },
  );
}

/** The columns of a worksheet's table, with what belongs in each blank. */
export function sheetOf(scenario: Scenario, { kind, decimals, rows }: Working): Sheet {
  const { plan, settings, house, method } = scenario;
  const quotients = column(
    kind === "signpost" ? "Quotient" : "Quota",
    rows.map(({ quotient }) => quotient),
    { decimals },
  );
  const tests = rows.map(({ test }) => test);
  const seats = seatsColumn(scenario);
  const note = `Work to ${decimals} decimal places.`;
  if (kind === "none") return { note, columns: [quotients, seats] };
  if (kind === "signpost")
    return {
      note,
      columns: [quotients, column("Signpost", tests, { decimals, unasked: plainRounding(method) !== null }), seats],
    };
  if (kind === "sequence") {
    const start = runScenario(plan.census, {
      ...settings,
      compare: undefined,
      house: Math.max(rows.length, house - SEATS_LEFT_TO_AWARD),
    });
    const given = column(
      `Seats at ${start.house}`,
      start.states.map((state) => state.seats),
      { given: true, summed: true },
    );
    return {
      note: `The first ${start.house} seats are done. Award the rest. ${note}`,
      columns: [given, quotients, seats],
    };
  }
  const first = column(
    "Seats at first",
    rows.map(({ whole }) => Math.max(1, whole)),
    { summed: true },
  );
  const ranking =
    kind === "remainder" ? column("Remainder", tests, { decimals }) : column("Priority", tests, { decimals: 0 });
  const raised = rows.some(({ byMinimum }) => byMinimum)
    ? " A state raised to one seat is out of the running for spare seats."
    : "";
  return { note: note + raised, columns: [quotients, first, ranking, seats] };
}

/** A sheet whose blanks also take what is right on others, as any divisor that works gives right quotients. */
export function onAnyOf(sheet: Sheet, others: Sheet[]): Sheet {
  const columns = sheet.columns.map((own, index): SheetColumn => {
    function expected(unit: number): Expected {
      const each = others.map(({ columns }) => at(columns, index).expected(unit)).filter((one) => "values" in one);
      return {
        values: each.flatMap(({ values }) => values),
        decimals: Math.min(...each.map(({ decimals }) => decimals)),
      };
    }
    return { ...own, expected };
  });
  return { ...sheet, columns };
}

/** The signposts that the student needs, if any. A search strays, so it gets those on either side too. */
export function signpostsFor(
  { method }: Scenario,
  { kind, rows, decimals }: Working,
  searching: boolean,
): string | null {
  const { rule } = method;
  if (!rule || !(kind === "signpost" ? !plainRounding(method) : method.id.startsWith("capped"))) return null;
  const wholes = new Set(
    rows.flatMap(({ whole }) => (searching ? [Math.max(0, whole - 1), whole, whole + 1] : [whole])),
  );
  return [...wholes]
    .sort((a, b) => a - b)
    .map((whole) => `Above ${whole}: ${formatNumber(rule.signpost(whole), decimals)}`)
    .join(" · ");
}

import { type ReactNode, useMemo } from "react";
import { methodOptions } from "@/app/_controls/method-options";
import { Select } from "@/app/_controls/Select";
import { TextField } from "@/app/_controls/TextField";
import { useNamedMethod } from "@/app/_controls/use-named-method";
import { DataTable } from "@/app/_figures/DataTable";
import { setQuery } from "@/app/_state/query";
import { useQuery } from "@/app/_state/scenario";
import { useSteps } from "@/app/_state/use-steps";
import { at, METHODS } from "@/lib/apportion";
import { formatNumber, MOST_SEATS, paradoxSteps } from "@/lib/history";
import { type BareCensus, paradoxCount } from "@/lib/teach";

interface Props {
  censuses: BareCensus[];
  names: Record<string, string>;
}

const DEFAULTS = { method: "hamilton", census: "1880", from: "275", to: "350" };

const readSize = (text: string): number => Number(text.replaceAll(",", ""));

export function ParadoxFinder({ censuses, names }: Props): ReactNode {
  const asked = { ...DEFAULTS, ...useQuery() };
  const { method, problem } = useNamedMethod("method", DEFAULTS.method);
  const census = censuses.find(({ year }) => String(year) === asked.census);
  const [from, to] = [readSize(asked.from), readSize(asked.to)];
  const sizeProblem = (size: number, least: number): string | undefined =>
    Number.isInteger(size) && size >= least && size <= MOST_SEATS
      ? undefined
      : `Give a whole number from ${formatNumber(least)} to ${formatNumber(MOST_SEATS)}.`;
  const fromProblem = sizeProblem(from, census?.codes.length ?? 1);
  const toProblem = sizeProblem(to, fromProblem ? 1 : from);
  const { value: found, progress } = useSteps(
    useMemo(() => {
      if (!census || !method || fromProblem || toProblem) return null;
      const states = census.codes.map((code, unit) => ({
        code,
        name: names[code] ?? code,
        apportionment: at(census.populations, unit),
      }));
      return () => paradoxSteps({ states }, method, from, to);
    }, [census, names, method, from, to, fromProblem, toProblem]),
    true,
  );
  const ready = census && method && !fromProblem && !toProblem;
  return (
    <section>
      <p>
        Grow the House one seat at a time, and list each state that loses a seat on the way. Under a divisor method or
        Balinski and Young’s the list is always empty.
      </p>
      <noscript>
        <p className="notice">The finder needs scripts. The story of the Alabama paradox shows one without them.</p>
      </noscript>
      <div className="finder-controls">
        <Select
          label="Census"
          options={censuses.map(({ year }) => ({ value: String(year), label: String(year) }))}
          value={asked.census}
          problem={census ? undefined : "There was no census in that year."}
          onChange={(year) => setQuery({ census: year })}
        />
        <TextField
          label="From size"
          value={asked.from}
          problem={fromProblem}
          onCommit={(size) => setQuery({ from: size })}
        />
        <TextField label="To size" value={asked.to} problem={toProblem} onCommit={(size) => setQuery({ to: size })} />
        <Select
          label="Method"
          options={methodOptions(METHODS)}
          value={method?.id ?? asked.method}
          problem={problem}
          onChange={(id) => setQuery({ method: id })}
        />
      </div>
      <p role="status" className="needs-script">
        {!ready
          ? "No search was made."
          : found
            ? paradoxCount(found.length, method, census.year, [from, to])
            : "Searching…"}
      </p>
      {(progress || Boolean(found?.length)) && ready && (
        <DataTable
          id="paradoxes"
          busy={!found}
          title="States that lose a seat as the House grows"
          limit={50}
          columns={[
            { label: "State" },
            { label: "House grows to" },
            { label: "Seats before" },
            { label: "Seats after" },
          ]}
          rows={(found ?? []).map(({ name, code, house, before, after }) => ({
            state: code,
            cells: [
              name,
              { value: house, link: { to: `census-${census.year}`, query: { method: method.id, house } } },
              before,
              after,
            ],
          }))}
        />
      )}
    </section>
  );
}

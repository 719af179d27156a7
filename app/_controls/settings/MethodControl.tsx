import type { ReactNode } from "react";
import { ENACTED, SETTING_KEYS, SETTINGS } from "@/lib/history";
import { Link } from "../../_parts/Link";
import { usePage } from "../../_state/page-context";
import { setQuery } from "../../_state/query";
import { useScenario } from "../../_state/scenario";
import { Choice } from "../Choice";
import { ALL_METHOD_OPTIONS, ENACTED_OPTION } from "../method-options";
import { Problem } from "../Problem";
import type { ControlProps } from "./props";

const OPTIONS = [ENACTED_OPTION, ...ALL_METHOD_OPTIONS];

/** Links, so that another method is one step away even without scripts. */
function MethodLinks({ year, current }: { year: number; current?: string }): ReactNode {
  return (
    <nav aria-label="Method">
      <p className="field-label">Method</p>
      <div className="pills">
        {ALL_METHOD_OPTIONS.map(({ value: method, label }) => (
          <Link
            key={method}
            to={`census-${year}`}
            query={{ method }}
            aria-current={method === current ? "page" : undefined}
          >
            {label}
          </Link>
        ))}
      </div>
    </nav>
  );
}

export function MethodControl({ census, result, problem }: ControlProps): ReactNode {
  const { page, query, parsed } = useScenario();
  const { detached } = usePage();
  // Without a result, one event's enacted seats are not what is shown, so they can still be chosen.
  const asked = census ? (parsed.method ?? undefined) : parsed.method;
  const method = result ? result.method : asked;
  const current = method === undefined ? query.method : (method?.id ?? ENACTED);
  const reruns = page.scope?.subject === "census";

  function choose(id: string): void {
    // One event's enacted seats are a fixed table, so choosing them drops every setting that would alter it.
    const dropped = census && id === ENACTED ? SETTING_KEYS.filter((key) => SETTINGS[key].altersSeats) : [];
    const isUsual = id === ENACTED && page.keys.method?.fallback === id;
    setQuery({ ...Object.fromEntries(dropped.map((key) => [key, null])), method: isUsual ? null : id });
  }

  const enacted = census
    ? "The seats that Congress gave."
    : "Each census keeps the rule for rounding that Congress used.";
  return (
    <div className="field">
      {census && reruns && !detached ? (
        <MethodLinks year={census.year} current={current} />
      ) : (
        <Choice label="Method" options={reruns ? ALL_METHOD_OPTIONS : OPTIONS} value={current} onChange={choose} />
      )}
      <Problem text={problem} />
      <p className="hint gist">{method === null ? enacted : method?.gist}</p>
    </div>
  );
}

import { range, sort } from "d3-array";
import type { ReactNode } from "react";
import { changeScale, NEUTRAL } from "@/app/_figures/colours";
import { across, Plot } from "@/app/_figures/Plot";
import { SmallMap } from "@/app/_maps/SmallMap";
import { Link } from "@/app/_parts/Link";
import { dateOfAct } from "@/lib/geo/period-map";
import {
  type Atlas,
  censusHeadline,
  counted,
  findCensus,
  runScenario,
  type Scenario,
  spell,
  workingOf,
} from "@/lib/history";
import type { LinkTarget } from "@/lib/publish";
import type { HomeFigures } from "@/lib/publish/kinds/home";

const BARS_DRAWN = ["VA", "PA", "NY", "CT", "VT", "DE"];
const ROW = 34;

/** Some states' bars, with a dot for each signpost passed and a ring for the one missed. */
function Rounding({ scenario }: { scenario: Scenario }): ReactNode {
  const rows = sort(
    workingOf(scenario).rows.filter(({ code }) => BARS_DRAWN.includes(code)),
    ({ quotient }) => -quotient,
  );
  const x = across(0, (rows[0]?.seats ?? 0) + 1);
  const label = rows.map(({ name, seats }) => `${name} passes ${counted(seats, "signpost")}`).join(", ");
  return (
    <div className="rounding">
      <Plot label={label} height={rows.length * ROW} padding={[8, 4, 0, 96]}>
        {rows.map(({ code, name, quotient, seats, change }, row) => (
          <g key={code} transform={`translate(0 ${row * ROW + ROW / 2})`}>
            <text x={-96} y={5}>
              {name}
            </text>
            <rect y={-7} width={x(quotient)} height={14} style={{ fill: change > 0 ? "var(--gain-1)" : NEUTRAL }} />
            {range(seats + 1).map((held) => (
              <circle
                key={held}
                cx={x(scenario.method.rule?.signpost(held) ?? 0)}
                r={3.2}
                className={held === seats ? "missed" : undefined}
              />
            ))}
          </g>
        ))}
      </Plot>
    </div>
  );
}

function Changes({ scenario: { plan, states } }: { scenario: Scenario }): ReactNode {
  return (
    <SmallMap
      labelled
      request={{ date: dateOfAct(plan.census, plan.act), codes: states.map(({ code }) => code) }}
      changes={Object.fromEntries(states.map(({ code, change }) => [code, change]))}
      fill={changeScale(states.map(({ change }) => change)).fill}
    />
  );
}

interface QuestionProps {
  title: string;
  answer: string;
  link: LinkTarget & { label: string };
  caption: string;
  children: ReactNode;
}

function Question({ title, answer, link: { label, ...target }, caption, children }: QuestionProps): ReactNode {
  return (
    <article>
      {children}
      <p className="picture-caption">{caption}</p>
      <h3>{title}</h3>
      <p>{answer}</p>
      <Link className="onward" reset {...target}>
        {label}
      </Link>
    </article>
  );
}

export function Questions({
  record,
  clause,
}: {
  record: Pick<Atlas, "censuses" | "projection">;
  clause: HomeFigures["clause"];
}): ReactNode {
  const first = runScenario(findCensus(record, 1790), { method: "webster" });
  const free = runScenario(findCensus(record, 1810), { enslaved: 0 });
  const next = record.projection && runScenario(record.projection);
  return (
    <section className="home-section">
      <h2>Start with a question</h2>
      <div className="questions-row">
        <Question
          title="How does rounding win a seat?"
          answer={`Seats come whole, so a fraction decides. Try each rule on the ${first.states.length} states of ${first.plan.census.year}.`}
          caption={`One dot, one seat: ${first.plan.census.year} under ${first.method.phrase}`}
          link={{ label: "Try it", to: `census-${first.plan.census.year}`, query: first.settings }}
        >
          <Rounding scenario={first} />
        </Question>
        <Question
          title="What did the three-fifths clause do?"
          answer={`${clause.finding}.`}
          caption={`Seats gained and lost without it, census of ${free.plan.census.year}`}
          link={{ label: `See all ${spell(clause.results)}`, to: "what-if", query: free.settings }}
        >
          <Changes scenario={free} />
        </Question>
        {next && (
          <Question
            title={`Who gains in ${next.plan.census.year}?`}
            answer={`${censusHeadline(next, false).title}.`}
            caption="Seats gained and lost, projected from present trends"
            link={{ label: "See the projection", to: `census-${next.plan.census.year}` }}
          >
            <Changes scenario={next} />
          </Question>
        )}
      </div>
    </section>
  );
}

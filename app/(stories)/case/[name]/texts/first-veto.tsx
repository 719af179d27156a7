import { sum } from "d3-array";
import type { ReactNode } from "react";
import { Choice } from "@/app/_controls/Choice";
import { BarChart } from "@/app/_figures/BarChart";
import { GAIN, INK } from "@/app/_figures/colours";
import { Link } from "@/app/_parts/Link";
import { Term } from "@/app/_parts/Term";
import { setQuery } from "@/app/_state/query";
import {
  actPhrase,
  capitalise,
  counted,
  describeChanges,
  FEWEST_PEOPLE_A_SEAT,
  formatNumber,
  namesOf,
  type Scenario,
  type StateResult,
  spell,
} from "@/lib/history";
import { LiveCensus } from "../Live";
import { LimitMap } from "../pictures/LimitMap";
import { assertClaim, type StoryText, type StoryTools, stateOf } from "../story";

const WITHIN = "var(--blank)";
const LIMIT = formatNumber(FEWEST_PEOPLE_A_SEAT);
const overLimit = ({ states }: Scenario): StateResult[] => states.filter(({ belowLimit }) => belowLimit);

function districts({ states, house, method }: Scenario): ReactNode {
  return (
    <BarChart
      id="districts"
      title={`People per seat in 1790, with ${house} seats by ${method.phrase}`}
      note="Each state’s seats are in brackets."
      format={formatNumber}
      legend={[
        { label: "Within the limit", colour: WITHIN },
        { label: "Too many seats", colour: GAIN },
        { label: LIMIT, colour: INK, mark: "tick" },
      ]}
      bars={states
        .toSorted((a, b) => b.peoplePerSeat - a.peoplePerSeat)
        .map(({ code, seats, peoplePerSeat, belowLimit }) => ({
          label: `${code} (${seats})`,
          state: code,
          value: peoplePerSeat,
          tick: FEWEST_PEOPLE_A_SEAT,
          colour: belowLimit ? GAIN : WITHIN,
        }))}
    />
  );
}

export function firstVeto({ census, run, note, quote }: StoryTools): StoryText {
  const [bill, act] = [run(1790, { act: "1792-03" }), run(1790)];
  const byHamilton = run(1790, { method: "hamilton" });
  const people = sum(bill.states, ({ population }) => population);
  const connecticut = stateOf(bill.states, "CT");
  const [virginia, delaware] = [stateOf(act.states, "VA"), stateOf(act.states, "DE")];
  const acts = [bill, act].map(({ plan }) => ({ value: plan.act.id, label: capitalise(actPhrase(plan.act)) }));
  const favoursLarge = virginia.seats > virginia.quota && delaware.seats < delaware.quota;
  return {
    standfirst: `The first bill that a president ever vetoed was about fractions. It set Hamilton against Jefferson and North against South, and gave ${counted(overLimit(bill).length, "state")} more seats than Washington thought the Constitution allowed.`,
    opening: <LimitMap bill={bill} />,
    body: (
      <>
        <p>
          George Washington called on his Secretary of State before breakfast. He talked of something else first, Thomas
          Jefferson recalled, and then came to the bill that he had been holding for ten days: the first{" "}
          <Term id="apportionment">apportionment</Term> of the House to follow a census. He thought that it went against
          what the framers had meant, though their words could be made to bear it. And something else troubled him.
        </p>
        {quote(
          "He observed that the vote for and against the bill was perfectly geographical, a northern against a southern vote, and he feared he should be thought to be taking side with a southern party.",
          "Jefferson, writing of Washington in April 1792",
          "jefferson-anas",
        )}
        <p>
          The Constitution shares the House among the states by population, with no more than one seat for every {LIMIT}{" "}
          people.{note("constitution-1")} It does not say what to do with fractions, and in so small a House each one
          was worth a fight. Congress had divided the whole country’s count by {LIMIT}, arrived at a bill for{" "}
          {bill.house} seats, and listed them state by state without saying how.{note("bill-1792", "jefferson-1792")}
        </p>
        <h2>A cabinet split two and two</h2>
        <p>
          Alexander Hamilton, who had not read the bill, told the President how such seats could be reached: give each
          state the whole part of its exact share, or <Term id="quota">quota</Term>, and the leftover seats to those
          with “the largest fractions or remainders”.{note("hamilton-1792")} Where the Constitution could be read two
          ways, he and Henry Knox argued, Congress should prevail. Jefferson and Edmund Randolph, both Virginians like
          Washington, held that it demanded one common <Term id="divisor">divisor</Term> for every state.
          {note("veto-1792-note")}
        </p>
        <p>
          Each side had a point. Taken whole, the country{" "}
          {assertClaim(people / bill.house >= FEWEST_PEOPLE_A_SEAT, "kept within the limit")}: a count of{" "}
          {formatNumber(people)}, which took enslaved people at three-fifths, comes to{" "}
          {formatNumber(people / bill.house)} per seat. But a state that is rounded up has fewer people behind each
          member. Connecticut’s quota was {formatNumber(connecticut.quota, 2)}, and with {spell(connecticut.seats)}{" "}
          seats it had {formatNumber(connecticut.peoplePerSeat)} for each. State by state, the limit was broken in{" "}
          {namesOf(overLimit(bill))}.
        </p>
        <LiveCensus
          census={census(1790)}
          figures={districts}
          control={(settings) => (
            <Choice
              label="Apportionment"
              options={acts}
              value={String(settings.act)}
              onChange={(id) => setQuery({ act: id })}
            />
          )}
          sentence={(scenario) =>
            `With ${scenario.house} seats by ${scenario.method.phrase}, ${counted(overLimit(scenario).length, "state")} ${overLimit(scenario).length === 1 ? "has" : "have"} fewer than ${LIMIT} people per seat.`
          }
        />
        <p>
          On April 5 Washington sent the bill back. There was, he wrote, “no one proportion or divisor” that would yield
          its seats, and it broke the limit. The House failed to override him.{note("veto-1792")} Nine days after the
          veto a new act gave each state a seat for every {formatNumber(act.plan.act.ratio ?? 0)} people and dropped the
          fractions, for a House of {act.house}.{note("act-1792")} At the limit itself the same rule would have made a
          House of {run(1790, { ratio: FEWEST_PEOPLE_A_SEAT }).house}.
        </p>
        <h2>Principle, or Virginia?</h2>
        <p>
          The reasons given were constitutional. The economist H. Peyton Young, who has retold the quarrel, finds the
          contest of North and South uppermost in it.{note("young-2004")} The two readings need not compete, because
          Jefferson’s principle suited Jefferson’s state. Who lost by a dropped fraction was “a mere hazard”, he assured
          the President, and “hazard will equalize it in the long run”.{note("jefferson-1792")}
        </p>
        <p>
          It does not. A lost fraction is a sliver of a large state’s share and a great part of a small one’s, so{" "}
          {assertClaim(favoursLarge, "the rule leans to the large")}. Virginia’s quota of{" "}
          {formatNumber(virginia.quota, 2)} became {counted(virginia.seats, "seat")}; Delaware’s{" "}
          {formatNumber(delaware.quota, 2)} became {spell(delaware.seats)}. In a House of the same size under Hamilton’s
          method, {describeChanges(byHamilton.states)}.
          {overLimit(byHamilton).map(
            ({ name, peoplePerSeat }) =>
              ` But ${name} would then have ${formatNumber(peoplePerSeat)} people per seat, below the limit as Washington read it.`,
          )}{" "}
          Congress kept Jefferson’s rule for fifty years, and <Link to="case-1832">the lean grew plain</Link>.
        </p>
      </>
    ),
  };
}

import { max, sum } from "d3-array";
import type { ReactNode } from "react";
import { atlas } from "@/app/_data/load";
import { netSeats } from "@/app/_data/summaries";
import { enactedCell, leadingStates, stateCell } from "@/app/_figures/cells";
import { DataTable } from "@/app/_figures/DataTable";
import { Picture } from "@/app/_figures/Picture";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import { staticRoute } from "@/app/_frame/route";
import { Link } from "@/app/_parts/Link";
import { METHODS } from "@/lib/apportion";
import { TILES } from "@/lib/geo/tiles";
import { findAct, type Place, statesHeadline } from "@/lib/history";
import { STORIES, statePage } from "@/lib/publish";
import { statesKind } from "@/lib/publish/kinds/state";

const acts = atlas.censuses.map((census) => findAct(census));
const mostSeats = max(acts, ({ seats }) => max(Object.values(seats))) ?? 1;
const [firstYear, lastYear] = [atlas.censuses[0]?.year, atlas.censuses.at(-1)?.year];

function Tile({ code, name }: Place): ReactNode {
  const [column = 0, row = 0] = TILES[code] ?? [];
  const width = 90 / acts.length;
  const steps = acts.map(
    ({ seats }) => `V${(90 - (62 * (seats[code] ?? 0)) / mostSeats).toFixed(1)}h${width.toFixed(2)}`,
  );
  return (
    <Link to={statePage(code)} aria-label={`${code} ${acts.at(-1)?.seats[code]}: ${name}`} data-state={code}>
      <g transform={`translate(${column * 100} ${row * 100})`} className="spark">
        <rect width={94} height={94} className="track" />
        <path d={`M2 90${steps.join("")}V90z`} />
        <text x={6} y={6} dy=".8em">
          {code}
        </text>
        <text x={88} y={6} dy=".8em" textAnchor="end" className="roomy">
          {acts.at(-1)?.seats[code]}
        </text>
      </g>
    </Link>
  );
}

function StatesPage(): ReactNode {
  const { title, standfirst } = statesHeadline(atlas.states, netSeats);
  const leading = leadingStates(atlas.states, ({ code }) => sum(METHODS, ({ id }) => Math.abs(netSeats(code, id))));
  return (
    <>
      <Heading title={`Every state’s seats in the House since ${firstYear}`} />
      <Picture
        id="tiles"
        title={`Seats at each census, ${firstYear} to ${lastYear}`}
        note={`Each tile runs from ${firstYear} on the left to ${lastYear} on the right, on one scale from none to ${mostSeats} seats.`}
        hint="Choose a state for its whole history."
      >
        <div className="state-sparks">
          <svg viewBox="0 0 1094 694" aria-label="Each state’s seats through time">
            <title>Each state’s seats through time</title>
            {atlas.states.map(({ code, name }) => (
              <Tile key={code} code={code} name={name} />
            ))}
          </svg>
        </div>
      </Picture>
      <h2>{title}</h2>
      <p className="standfirst">{standfirst}</p>
      <DataTable
        id="table"
        grid
        fold="states"
        title="Seats gained or lost in all, by method"
        note="Against the seats enacted, added up over every census. That includes 1920, when Congress kept the old seats."
        columns={[
          { label: "State" },
          { label: `Seats in ${lastYear}` },
          ...METHODS.map(({ name }) => ({ label: name, signed: true })),
        ]}
        rows={atlas.states.map((state) => ({
          state: state.code,
          quiet: !leading.has(state),
          cells: [
            stateCell(state),
            enactedCell(lastYear ?? 0, state.code, acts.at(-1)?.seats[state.code]),
            ...METHODS.map(({ id }) => netSeats(state.code, id)),
          ],
        }))}
      />
      <Related
        stories={STORIES.filter(({ name }) => ["last-seat", "1832", "1941", "1920"].includes(name))}
        methods={METHODS.map(({ id }) => id)}
      />
    </>
  );
}

const route = staticRoute(statesKind, StatesPage);
export const { generateMetadata } = route;
export default route.Page;

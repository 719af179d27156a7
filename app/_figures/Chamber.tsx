import { memo, type ReactNode, useMemo } from "react";
import { bench, HEMICYCLE_RADIUS, type Hemicycle, hemicycle, marksBetween } from "@/lib/geo/hemicycle";
import {
  CONGRESS_SOURCE,
  type Congress,
  type CongressRecount,
  congressTitle,
  controlLabel,
  DIVIDING_AS_IT_DID,
  decimalsOf,
  formatNumber,
  isHouseHistory,
  majorityLabel,
  type PartyCount,
  partiesLeftToRight,
  peopleNotes,
} from "@/lib/history";
import type { LegendItem } from "./Legend";
import { Picture } from "./Picture";
import { Plot } from "./Plot";
import { partyColours } from "./party-colours";

/** Beyond this a mark would be under three pixels wide, so each stands for ten seats. */
const MOST_MARKS = 2000;
const seatsPerMark = ({ filled, vacant }: PartyCount): number => (Math.round(filled + vacant) > MOST_MARKS ? 10 : 1);
const marksFor = (seats: number): number => Math.ceil(seats - 1e-9);

const EMPTY_SEAT = "var(--rule)";
const HEADROOM = 50;

function marks(layout: Hemicycle, from: number, to: number, colour: string, party: string): ReactNode {
  const { dots, slices } = marksBetween(layout, from, to);
  return (
    <g key={party} data-party={party}>
      {dots && (
        <path d={dots} className="dots" strokeWidth={(2 * layout.radius).toFixed(1)} style={{ stroke: colour }} />
      )}
      {slices && <path d={slices} style={{ fill: colour }} />}
    </g>
  );
}

interface FloorProps {
  congress: Congress;
  count: PartyCount;
  title: string;
  decimals: number;
}

function Floor({ congress, count, title, decimals }: FloorProps): ReactNode {
  const parties = partiesLeftToRight(congress);
  const colourOf = partyColours(congress);
  const each = seatsPerMark(count);
  const places = marksFor(count.filled / each);
  const floor = useMemo(() => hemicycle(places), [places]);
  const vacant = bench(marksFor(count.vacant / each), floor.radius);
  // What is left of the last mark is shared between the two ends, which keeps the line at exactly half.
  let reached = (places - count.filled / each) / 2;
  const blocs = parties.map(({ id }) => {
    const from = reached;
    reached += (count.seats[id] ?? 0) / each;
    return marks(floor, from, reached, colourOf(id), id);
  });
  const seats = (id: string): string => formatNumber(count.seats[id] ?? 0, decimals);
  const [top, control] = [-HEMICYCLE_RADIUS - HEADROOM, controlLabel(congress, count)];
  const viewBox = [-HEMICYCLE_RADIUS, top, 2 * HEMICYCLE_RADIUS, Math.ceil(vacant.depth - top)];
  const ends = [parties[0], parties.at(-1)].flatMap((party) => party ?? []);
  return (
    <div className="floor">
      <Plot label={`${title}: ${control}. ${majorityLabel(count)}.`} height={58} padding={[0, 0, 0, 0]}>
        <text x="50%" y={14} className="floor-title">
          {title}
        </text>
        <text x="50%" y={32} textAnchor="middle">
          {control}
        </text>
        <text x="50%" y={54} textAnchor="middle" className="tick">
          {majorityLabel(count)}
        </text>
      </Plot>
      <svg viewBox={viewBox.join(" ")} aria-hidden="true" className="seating">
        {blocs}
        {count.vacant > 0 && marks(vacant, 0, count.vacant / each, EMPTY_SEAT, "vacant")}
        <path d={`M0 ${top}V${-0.3 * HEMICYCLE_RADIUS}`} className="post" />
      </svg>
      <Plot label={parties.map(({ id, name }) => `${name} ${seats(id)}`).join(", ")} height={50} padding={[0, 0, 0, 0]}>
        {ends.map(({ id, name }, end) => (
          <g key={id} textAnchor={end ? "end" : "start"}>
            <text x={end ? "100%" : 0} y={28} className={count.leader === id ? "score ahead" : "score"}>
              {seats(id)}
            </text>
            <text x={end ? "100%" : 0} y={45}>
              {name}
            </text>
          </g>
        ))}
      </Plot>
    </div>
  );
}

const sameCongress = (a: FloorProps, b: FloorProps): boolean => a.congress === b.congress;
/** History does not change while a slider moves. */
const FloorAsItWas = memo(Floor, sameCongress);

/** A House by party, one mark a seat: as it was, and beside it the recount. */
export function Chamber({ result, id = "chamber" }: { result: CongressRecount; id?: string }): ReactNode {
  const { congress, count, history } = result;
  const recounted = !isHouseHistory(result);
  const decimals = decimalsOf(result);
  const colourOf = partyColours(congress);
  const parties = partiesLeftToRight(congress);
  const thenAndNow = (then = 0, now = 0): string =>
    then === now ? formatNumber(then) : `${formatNumber(then)}, recounted ${formatNumber(now, decimals)}`;
  // The two largest have their figures under the chamber.
  const legend = parties.map(
    ({ id: party, name }, at): LegendItem => ({
      label: at % (parties.length - 1) ? `${name} ${thenAndNow(history.seats[party], count.seats[party])}` : name,
      colour: colourOf(party),
    }),
  );
  if (history.vacant > 0)
    legend.push({ label: `Vacant ${thenAndNow(history.vacant, count.vacant)}`, colour: EMPTY_SEAT });
  const note = [
    seatsPerMark(count) > 1 ? "One mark a seat in history, and one for ten seats in the recount." : "One mark a seat.",
    ...(recounted ? [`${DIVIDING_AS_IT_DID} A fraction of a seat is a slice of a mark.`] : []),
    ...peopleNotes(result.plan),
  ];
  return (
    <Picture id={id} title={congressTitle(result)} note={note.join(" ")} source={CONGRESS_SOURCE} legend={legend}>
      <div className="floors">
        <FloorAsItWas congress={congress} count={history} title="As it was" decimals={0} />
        {recounted && <Floor congress={congress} count={count} title="Recounted" decimals={decimals} />}
      </div>
    </Picture>
  );
}

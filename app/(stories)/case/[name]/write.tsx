import type { ReactNode } from "react";
import type { Source } from "@/lib/history";
import type { StoryName, StoryProps } from "@/lib/publish";
import { found, type StoryText, type StoryTools, storyTools } from "./story";
import { alabama } from "./texts/alabama";
import { arkansasOrMichigan } from "./texts/arkansas-or-michigan";
import { beyondQuota } from "./texts/beyond-quota";
import { bushAndGore } from "./texts/bush-and-gore";
import { firstVeto } from "./texts/first-veto";
import { hayesAndTilden } from "./texts/hayes-and-tilden";
import { houseOf1931 } from "./texts/house-of-1931";
import { houseSize } from "./texts/house-size";
import { lastSeat } from "./texts/last-seat";
import { miscount } from "./texts/miscount";
import { newState } from "./texts/new-state";
import { noApportionment } from "./texts/no-apportionment";
import { populationParadox } from "./texts/population-paradox";
import { slaveSeats } from "./texts/slave-seats";
import { threeFifths } from "./texts/three-fifths";

const TEXTS: Record<StoryName, (tools: StoryTools) => StoryText> = {
  "1876": hayesAndTilden,
  "1792": firstVeto,
  "three-fifths": threeFifths,
  "three-fifths-votes": slaveSeats,
  "1832": beyondQuota,
  alabama,
  "population-paradox": populationParadox,
  "new-state": newState,
  "1920": noApportionment,
  "1931": houseOf1931,
  "1941": arkansasOrMichigan,
  "last-seat": lastSeat,
  miscount,
  "2000": bushAndGore,
  "house-size": houseSize,
};

/** A story's text, with the sources of each of its footnotes. */
export function write({ name, record, sources }: Omit<StoryProps, "states">): StoryText & { notes: Source[][] } {
  const notes: Source[][] = [];
  const find = (id: string): Source =>
    found(
      sources.find((each) => each.id === id),
      `the source "${id}"`,
    );
  const note: StoryTools["note"] = (...ids) => {
    const number = notes.push(ids.map(find));
    return (
      <sup>
        <a id={`mark-${number}`} href={`#note-${number}`} aria-label={`Note ${number}`}>
          {number}
        </a>
      </sup>
    );
  };
  const quote: StoryTools["quote"] = (words, speaker, ...ids): ReactNode => (
    <blockquote>
      <p>“{words}”</p>
      <p className="speaker">
        {speaker}
        {note(...ids)}
      </p>
    </blockquote>
  );
  return { ...TEXTS[name](storyTools({ record, note, quote })), notes };
}

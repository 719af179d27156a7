import type { Command } from "commander";
import { assemble } from "../../lib/db/assemble";
import { joinTables } from "../../lib/db/join";
import { editionOf, readRecord, readRecordWithout, readReleasedRecord } from "../../lib/db/read-record";
import { ELECTION_TABLES, HOUSE_TABLES, MAP_TABLES, type TableName } from "../../lib/db/tables";
import { type Atlas, asOfEdition, correctionsSince, describeCorrection, findEdition } from "../../lib/history";
import { DATA, VERSION } from "../paths";

// The commands read the CSV files, not the database, so that an installed package needs no compiled SQLite.

export const loadAtlas = (): Atlas => assemble(readRecord(DATA));
export const currentEdition = (): string => editionOf(DATA, VERSION);

/** Today's atlas. Elections and Congresses are most of data/, and are read only by a command that looks at them. */
function lazyAtlas(): Atlas {
  const without = (tables: TableName[]): Atlas => joinTables(readRecordWithout(DATA, [...tables, ...MAP_TABLES]));
  let withElections: Atlas | undefined;
  let withHouse: Atlas | undefined;
  return {
    ...without([...ELECTION_TABLES, ...HOUSE_TABLES]),
    get elections() {
      withElections ??= without(HOUSE_TABLES);
      return withElections.elections;
    },
    get congresses() {
      withHouse ??= without(ELECTION_TABLES);
      return withHouse.congresses;
    },
    get rollCalls() {
      withHouse ??= without(ELECTION_TABLES);
      return withHouse.rollCalls;
    },
  };
}

export function withEdition(command: Command): Command {
  return command.option(
    "--edition <edition>",
    "compute from the figures of a released edition, such as 1.0.0-d68d509d",
  );
}

export interface OpenRecord {
  atlas: Atlas;
  /** The edition whose figures these are. */
  edition: string;
  /** What to tell the reader about the censuses, elections, Congresses or roll calls that a result rests on. */
  notesOn(...used: unknown[]): string[];
}

/** The record as it stands, or as it stood in the edition that `--edition` names. */
export function openRecord(asked?: string): OpenRecord {
  const current = currentEdition();
  if (asked === undefined || asked === current) return { atlas: lazyAtlas(), edition: current, notesOn: () => [] };
  const today = assemble(readReleasedRecord(DATA));
  const edition = findEdition(today, asked).id;
  return {
    atlas: asOfEdition(today, edition),
    edition,
    notesOn(...used) {
      const corrections = correctionsSince(used, edition);
      if (corrections.length === 0) return [`These figures of edition ${edition} are unchanged in ${current}.`];
      const lead = `These are the figures of edition ${edition}. Leave out --edition for those of ${current}, which corrects them:`;
      return [lead, ...corrections.map(describeCorrection)];
    },
  };
}

import { typeset } from "@/lib/db/assemble";
import type { Revisable } from "@/lib/history";
import { SOURCE_NUMBERS } from "../_shared/source-page";
import type { SourcePageMaker } from "../_shared/source-route";

const TEXT = { text: true };
const PROSE = { prose: true };

export const areaSources: SourcePageMaker<Revisable> = {
  // Every edition is drawn on today's shapes, so there is nothing to replay.
  find: () => ({}),
  content: (_, { areas, pieces, landmarks }) => ({
    standfirst:
      "Nearly all names and dates are from the Newberry Library’s Atlas of Historical County Boundaries. The shapes are not: they are today’s states and counties, cut along the lines that statutes and treaties name. They are near enough for a map of the country, and not for a county’s history.",
    tables: [
      {
        id: "areas",
        title: "Territories, claims, foreign land and old shapes of states",
        note: "An area holds from its first date to the day before its second. The table begins on March 4, 1789, and a state with no row has today’s shape. Land is read left to right, and a minus sign takes it away.",
        columns: [
          { label: "Area" },
          { label: "Kind", ...TEXT },
          { label: "From", ...TEXT },
          { label: "Until", ...TEXT },
          { label: "Land", ...PROSE },
          { label: "Note", ...PROSE },
          SOURCE_NUMBERS,
        ],
        rows: areas.map(({ id, name, kind, start, end, land, note, sources }) => ({
          id,
          cells: [typeset(name), kind, start, end, land, typeset(note), sources],
        })),
      },
      {
        id: "pieces",
        title: "The pieces that the areas name",
        note: "The counties and lines of each are in pieces.csv, among the downloads. The points of a line were placed from general knowledge, not from a gazetteer.",
        columns: [{ label: "Piece" }, { label: "What it is", ...PROSE }],
        rows: pieces.map(({ piece, note }) => ({ id: `piece-${piece}`, cells: [piece, typeset(note)] })),
      },
      {
        id: "landmarks",
        title: "Lines named in law",
        columns: [
          { label: "Line" },
          { label: "From", ...TEXT },
          { label: "Until", ...TEXT },
          { label: "Note", ...PROSE },
          SOURCE_NUMBERS,
        ],
        rows: landmarks.map(({ id, name, start, end, note, sources }) => ({
          id,
          cells: [typeset(name), start, end, typeset(note), sources],
        })),
      },
    ],
    cites: "us-atlas",
    related: { more: [{ label: "The Union, census by census", to: "history" }] },
  }),
};

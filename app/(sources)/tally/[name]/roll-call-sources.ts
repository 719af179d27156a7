import { sum } from "d3-array";
import { formatDate, ordinal, type RollCall } from "@/lib/history";
import { SOURCE_NUMBERS, sourcesOf } from "../../_shared/source-page";
import type { SourcePageMaker } from "../../_shared/source-route";

export const rollCallSources: SourcePageMaker<RollCall> = {
  find: ({ rollCalls }, page) => rollCalls.find(({ id }) => id === page.subject),
  content(vote, tables, atlas) {
    const rows = tables["roll-call-votes"].filter((row) => row.roll_call === vote.id);
    const congress = atlas.congresses.find(({ number }) => number === vote.congress);
    const seatsOf = (state: string): number =>
      sum(Object.values(congress?.states.find(({ code }) => code === state)?.seats ?? {}));
    const needed = vote.needed === "two_thirds" ? ", with two-thirds needed" : "";
    const [yeas, nays] = [sum(rows, (row) => row.yeas), sum(rows, (row) => row.nays)];
    return {
      standfirst:
        `On ${formatDate(vote.date)}, the House cast ${vote.yeas} yeas and ${vote.nays} nays${needed}. ${vote.question} ${vote.note ?? ""}`.trim(),
      tables: [
        {
          id: "votes",
          title: "Yeas and nays by state",
          note: `Members who voted, without pairs. The rows sum to ${yeas} yeas and ${nays} nays. A “derived” row was counted from a list of members’ votes; a “published” one was seen as a state’s total.`,
          columns: [
            { label: "State" },
            { label: "Yeas" },
            { label: "Nays" },
            { label: "Seats in that Congress" },
            { label: "Basis", text: true },
            SOURCE_NUMBERS,
          ],
          rows: vote.states.flatMap(({ code, name }) =>
            rows
              .filter(({ state }) => state === code)
              .map((row) => ({ id: code, cells: [name, row.yeas, row.nays, seatsOf(code), row.basis, row.sources] })),
          ),
        },
      ],
      cites: sourcesOf(tables["roll-calls"].filter((row) => row.roll_call === vote.id)),
      related: {
        rollCalls: [{ id: vote.id, title: vote.title }],
        more: [{ label: `Sources for the ${ordinal(vote.congress)} Congress`, to: `delegations-${vote.congress}` }],
      },
    };
  },
};

import { useEffect, useState } from "react";
import packed from "@/.generated/record/elections.json";
import names from "@/.generated/record/names.json";
import { at } from "@/lib/apportion";
import type { Election } from "@/lib/history";
import { type Columns, unpack, unpackStates } from "@/lib/publish/packed-record";
import { useEdition } from "../../_state/edition";
import bundledVotes from "./bundled-votes";
import { byEdition, recordPart } from "./part";

const withoutVotes = recordPart<Election>(packed);

function withVotes(votes: readonly object[]): (edition: string) => Election[] {
  return byEdition(() =>
    unpack<Election>(packed, names).map((election, index) => {
      const popular = unpackStates(at(votes, index) as Columns, names);
      return { ...election, states: election.states.map((state, place) => ({ ...state, ...popular[place] })) };
    }),
  );
}

let voted = bundledVotes && withVotes(bundledVotes);

/** Every election, or what to say while there is none to show. */
export type Elections = { elections: Election[]; wait?: undefined } | { elections?: undefined; wait: string };

/** Popular votes outweigh all the rest, so they are loaded only for a scenario that needs them. */
export function useElections(needsVotes = false): Elections {
  const edition = useEdition();
  const [wait, setWait] = useState("Loading the popular votes…");
  useEffect(() => {
    if (!needsVotes || voted) return;
    import("@/.generated/record/popular.json").then(
      (votes) => {
        voted ??= withVotes(votes.default);
        setWait("");
      },
      () => setWait("The popular votes could not be loaded. Reload the page to try again."),
    );
  }, [needsVotes]);
  const listOf = needsVotes ? voted : withoutVotes;
  return listOf ? { elections: listOf(edition) } : { wait };
}

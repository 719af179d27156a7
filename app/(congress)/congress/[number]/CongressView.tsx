"use client";

import { type ReactNode, useMemo } from "react";
import { Chamber } from "@/app/_figures/Chamber";
import { CongressMap } from "@/app/_maps/HouseMaps";
import { Link } from "@/app/_parts/Link";
import {
  type CongressRecount,
  congressContext,
  congressFinding,
  congressLimits,
  controlLabel,
  offByNote,
  ordinal,
  recountCongress,
  speakerNote,
  VACANT,
} from "@/lib/history";
import { storiesAbout } from "@/lib/publish";
import type { HouseProps } from "@/lib/publish/kinds/house";
import { HouseExplorer, type HouseSubject } from "../../_shared/HouseExplorer";
import { CongressTables } from "./CongressTables";

function subjectOf({ congress, census }: Pick<HouseProps, "congress" | "census">): HouseSubject<CongressRecount> {
  const { number, note } = congress;
  const rivals = congress.parties.filter(({ id }) => id !== VACANT).slice(0, 2);
  return {
    kicker: `${ordinal(number)} Congress`,
    plural: "Congresses",
    recount: (settings) => recountCongress(congress, census, settings),
    finding: congressFinding,
    context: congressContext,
    limits: congressLimits,
    Lead: Chamber,
    StateMap: CongressMap,
    Tables: CongressTables,
    methodColumns: {
      sides: rivals.map(({ name }) => name),
      totalsOf: ({ count }) => rivals.map(({ id }) => count.seats[id] ?? 0),
      outcomeOf: ({ count }) => controlLabel(congress, count),
    },
    whatHappened: (
      <section>
        <h2>What happened</h2>
        <p>
          {[speakerNote(congress), note, offByNote(congress)].filter(Boolean).join(" ")}{" "}
          <Link to={`delegations-${number}`}>Sources for every delegation</Link>.
        </p>
      </section>
    ),
    stories: storiesAbout("congresses", number),
    congresses: [],
    every: { label: "Every Congress", to: "congresses" },
  };
}

export function CongressView(props: HouseProps): ReactNode {
  const { congress, census } = props;
  const subject = useMemo(() => subjectOf({ congress, census }), [congress, census]);
  return <HouseExplorer {...props} subject={subject} />;
}

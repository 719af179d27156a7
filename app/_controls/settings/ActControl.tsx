import type { ReactNode } from "react";
import { actPhrase, capitalise, findAct } from "@/lib/history";
import { useScenario } from "../../_state/scenario";
import { Options } from "../Options";
import { Problem } from "../Problem";
import type { ControlProps } from "./props";

/** A switch between a census's acts, where there were several. */
export function ActControl({ census, election, effect, problem }: ControlProps): ReactNode {
  const {
    page,
    parsed: { act },
  } = useScenario();
  if (!census || (census.acts.length < 2 && !problem)) return null;
  const inForce = findAct(census).id;
  const options = census.acts.map((each) => ({
    value: each.id,
    label: capitalise(actPhrase(each)),
    gloss: `${each.size} seats${each.id === inForce ? ", which took effect" : ""}`,
    // On an election an act gives only its seats or its size, which another size would override.
    changes: { act: each.id === inForce ? null : each.id, ...(election && { house: null, ratio: null }) },
  }));
  return (
    <>
      <Options
        label="Start from"
        options={options}
        value={act ?? inForce}
        effect={page.scope?.subject === "census" ? undefined : effect}
      />
      <Problem text={problem} />
    </>
  );
}

import type { ReactNode } from "react";
import { actPhrase, capitalise, findAct } from "@/lib/history";
import { setQuery } from "../../_state/query";
import { useScenario } from "../../_state/scenario";
import { Choice } from "../Choice";
import type { ControlProps } from "./props";

/** A switch between a census's acts, where there were several. */
export function ActControl({ census, election, problem }: ControlProps): ReactNode {
  const { act } = useScenario().parsed;
  if (!census || (census.acts.length < 2 && !problem)) return null;
  const inForce = findAct(census).id;
  const options = census.acts.map((each) => ({
    value: each.id,
    label: `${capitalise(actPhrase(each).replace("the ", ""))} (${each.size})`,
  }));
  // On an election an act gives only its seats or its size, which another size would override.
  const choose = (id: string): void =>
    setQuery({ act: id === inForce ? null : id, ...(election && { house: null, ratio: null }) });
  return (
    <Choice label="Act (and its seats)" options={options} value={act ?? inForce} problem={problem} onChange={choose} />
  );
}

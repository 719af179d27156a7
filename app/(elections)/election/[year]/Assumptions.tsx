import type { ReactNode } from "react";
import { DataTable } from "@/app/_figures/DataTable";
import { Fold } from "@/app/_parts/Fold";
import { Term } from "@/app/_parts/Term";
import { countingAssumptions, type Recount, uncountedNote } from "@/lib/history";

export function Assumptions({ result }: { result: Recount }): ReactNode {
  const { candidates } = result;
  const ranged = candidates.some(({ low, high }) => low !== high);
  return (
    <Fold title="How the recount is made">
      <ul className="steps">
        <li>With other numbers at stake, campaigns and voters might have acted otherwise.</li>
        <li>
          Each elector counts for the candidate they were <Term id="pledged">chosen to support</Term>, or if they had
          none, as they voted, whatever Congress then did with the ballot. {uncountedNote(result)}
        </li>
        {countingAssumptions(result).map((assumption) => (
          <li key={assumption}>{assumption}</li>
        ))}
      </ul>
      {ranged && (
        <DataTable
          id="ranges"
          title="How far the divided states could move the count"
          note="The least and most for each candidate, were the electors added to or taken from divided states all to fall against or for them."
          columns={[{ label: "Candidate" }, { label: "Least" }, { label: "Recount" }, { label: "Most" }]}
          rows={candidates.map(({ name, low, votes, high }) => ({ cells: [name, low, votes, high] }))}
        />
      )}
    </Fold>
  );
}

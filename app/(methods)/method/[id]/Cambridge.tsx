import type { ReactNode } from "react";
import { atlas } from "@/app/_data/load";
import { SourceList } from "@/app/_data/SourceList";
import { DataTable } from "@/app/_figures/DataTable";
import { Link } from "@/app/_parts/Link";
import { Term } from "@/app/_parts/Term";
import { COUNTED, findCensus, formatNumber, spell } from "@/lib/history";
import { CAMBRIDGE, cambridgeExample } from "@/lib/teach";

export function Cambridge(): ReactNode {
  const { house, base, max } = CAMBRIDGE;
  const { year, divisor, rows, finding } = cambridgeExample(atlas.censuses);
  const table = rows.map(({ name, population }) => `${name}\t${population}`).join("\n");
  return (
    <section>
      <h2 id="cambridge">A worked example: the Cambridge compromise</h2>
      <p>
        In 2011 a committee of mathematicians proposed a rule for the European Parliament. Give every member state a{" "}
        <Term id="base">base</Term> of {spell(base)} seats, share the rest by rounding up, which is Adams’s method, and
        let no state pass {max}. Since any fraction rounds up, none gets fewer than {spell(base + 1)}.
      </p>
      <p>
        The figures below are not Europe’s. They are the apportionment counts of the {rows.length} American states in{" "}
        {year}, a union of about as many members, given a parliament of {house} seats. The bases take{" "}
        {base * rows.length}, and a divisor of {formatNumber(divisor)} shares out the other {house - base * rows.length}
        . {finding}
      </p>
      <DataTable
        id="cambridge-seats"
        title={`The Cambridge compromise on the American states of ${year}`}
        note={`Seats are ${base} plus the quotient rounded up, and at most ${max}. The last column is Adams’s method alone. ${COUNTED[findCensus(atlas, year).counted]}`}
        columns={[
          { label: "State" },
          { label: "Population" },
          { label: "Quotient", decimals: 2 },
          { label: "Seats" },
          { label: "Adams alone" },
        ]}
        rows={rows.map(({ code, name, population, quotient, seats, proportional, capped }) => ({
          cells: [
            name,
            { value: population, link: { to: `record-${year}`, anchor: code } },
            quotient,
            { value: seats, className: capped ? "loss" : undefined },
            proportional,
          ],
        }))}
      />
      <p>
        <Link to="lab" query={{ seats: house, method: "adams", base, max, table }}>
          Open this example in the lab
        </Link>
        , to change the base or paste Europe’s own populations.
      </p>
      <SourceList ids={["grimmett-2011"]} />
    </section>
  );
}

import type { ReactNode } from "react";
import { atlas, edition, tables } from "@/app/_data/load";
import { CorrectionList } from "@/app/_parts/CorrectionList";
import { explainCorrection } from "@/lib/db/corrections";
import { counted, formatDate, releasedEdition } from "@/lib/history";

export function Editions(): ReactNode {
  const current = releasedEdition(atlas.editions, edition);
  return (
    <>
      <h2 id="editions">Editions and corrections</h2>
      <p>
        An edition is a version of the atlas and a fingerprint of its data. You are reading {edition}
        {current ? "" : ", which is not a released edition"}. Every citation names its edition, and a link that names a
        released one shows the figures as they then stood, with any correction beside them. The wording is always
        today’s.
      </p>
      {atlas.editions.toReversed().map(({ id, date, note }) => {
        const rows = tables.corrections.filter(({ last_edition }) => last_edition === id);
        return (
          <section key={id} aria-labelledby={`edition-${id}`}>
            <h3 id={`edition-${id}`}>Edition {id}</h3>
            <p>
              Released on {formatDate(date)}. {note}{" "}
              {rows.length > 0 && `It has had ${counted(rows.length, "correction")}.`}
            </p>
            {rows.length > 0 && <CorrectionList corrections={rows.map((row) => explainCorrection(tables, row))} />}
          </section>
        );
      })}
    </>
  );
}

import { groups } from "d3-array";
import type { ReactNode } from "react";
import { type Correction, correctedValue } from "@/lib/history";
import { Link } from "./Link";

/** Old beside new. Corrections that share a reason and its sources state them once. */
export function CorrectionList({ corrections }: { corrections: Correction[] }): ReactNode {
  return (
    <ul className="corrections">
      {groups(corrections, ({ reason, sources }) => [reason, ...sources.map(({ id }) => id)].join()).map(
        ([key, own]) => (
          <li key={key}>
            {own.map(({ lastEdition, what, was, now }) => (
              <p key={lastEdition + what} className="corrected">
                <span>{what}</span>{" "}
                <span>
                  was <b>{correctedValue(was)}</b>, now <b>{correctedValue(now)}</b>
                </span>
              </p>
            ))}
            <p className="why">
              {own[0]?.reason}
              {own[0]?.sources.map(({ id, label }, at) => (
                <span key={id}>
                  {at === 0 ? " Source: " : "; "}
                  <Link to="sources" anchor={`source-${id}`}>
                    {label}
                  </Link>
                </span>
              ))}
            </p>
          </li>
        ),
      )}
    </ul>
  );
}

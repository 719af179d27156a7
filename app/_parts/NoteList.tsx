import type { ReactNode } from "react";
import { Fold } from "./Fold";

/** The points that qualify a result, folded away, if there are any. */
export function NoteList({ title, notes }: { title: string; notes: readonly string[] }): ReactNode {
  const points = notes.filter(Boolean);
  if (points.length === 0) return null;
  return (
    <Fold title={title}>
      <ul className="steps">
        {points.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
    </Fold>
  );
}

import type { ReactNode } from "react";

/** A page that is meant for paper too: a worksheet, or the lessons. */
export function Handout({ children }: { children: ReactNode }): ReactNode {
  return <div className="column handout">{children}</div>;
}

import type { ReactNode } from "react";

/** The opening of a page that is no explorer. `children` are its standfirst. */
export function Heading({
  kicker,
  title,
  children,
}: {
  kicker?: ReactNode;
  title: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="heading">
      {kicker && <div className="kicker">{kicker}</div>}
      <h1>{title}</h1>
      {children && <p className="standfirst">{children}</p>}
    </div>
  );
}

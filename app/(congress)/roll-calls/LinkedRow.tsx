import type { ReactNode } from "react";
import { Link } from "@/app/_parts/Link";

interface Props {
  to: string;
  /** The text equivalent. */
  label: string;
  height: number;
  /** It is among those that the headline counts. */
  marked: boolean;
  children: ReactNode;
}

/** One row of a chart, all of which is a link. Its marks are placed in percentages, as a Plot's are. */
export function LinkedRow({ to, label, height, marked, children }: Props): ReactNode {
  return (
    <Link to={to} className={marked ? "linked-row marked" : "linked-row"}>
      <svg height={height} role="img">
        <title>{label}</title>
        {marked && <rect width="100%" height={height} className="wash" />}
        {children}
      </svg>
    </Link>
  );
}

import type { ReactNode } from "react";
import { Link } from "./Link";

/** A menu's links: short ones in columns, long ones in a list. `at` is the place of the present page. */
export function LinkGrid({
  links,
  at,
}: {
  links: { label: string; to: string | undefined }[];
  at?: number;
}): ReactNode {
  return (
    <div className={links.some(({ label }) => label.length > 16) ? "link-grid long" : "link-grid"}>
      {links.map(({ label, to }, index) => (
        <Link key={label} to={to} aria-current={index === at ? "page" : undefined}>
          {label}
        </Link>
      ))}
    </div>
  );
}

import type { ReactNode } from "react";
import { type Page, SECTIONS } from "@/lib/publish";
import { Link } from "../_parts/Link";

const sections = Object.entries(SECTIONS).map(([id, { label, pages }]) => ({
  id,
  label,
  pages: Object.entries(pages),
  first: Object.keys(pages)[0],
}));

export function Navigation({ page }: { page: Page }): ReactNode {
  return (
    <nav aria-label="Sections">
      {sections.map(({ id, label, first }) => (
        <Link key={id} to={first} aria-current={first === page.name ? "page" : id === page.section || undefined}>
          {label}
        </Link>
      ))}
    </nav>
  );
}

/** The main pages of a section, on each of them, where there are several. */
export function SectionTabs({ page }: { page: Page }): ReactNode {
  const { label, pages = [] } = sections.find(({ id }) => id === page.section) ?? {};
  if (pages.length < 2 || !pages.some(([name]) => name === page.name)) return null;
  return (
    <nav className="section-tabs" aria-label={label}>
      {pages.map(([name, title]) => (
        <Link key={name} to={name} aria-current={name === page.name ? "page" : undefined}>
          {title}
        </Link>
      ))}
    </nav>
  );
}

export function Directory(): ReactNode {
  return (
    <nav id="directory" className="directory" aria-label="All of the atlas">
      {sections.flatMap(({ pages }) =>
        pages.map(([name, title]) => (
          <Link key={name} to={name}>
            {title}
          </Link>
        )),
      )}
    </nav>
  );
}

import type { ReactNode } from "react";
import { Link } from "@/app/_parts/Link";
import { LinkGrid } from "@/app/_parts/LinkGrid";
import { Menu } from "@/app/_parts/Menu";
import { statePage } from "@/lib/publish";
import type { HomeProps } from "@/lib/publish/kinds/home";
import { Sketch } from "./Sketch";

/** Some censuses as maps, and all of them as links. `children` follow. */
export function EveryCensus({
  years,
  states,
  figures: { pictured, next },
  children,
}: HomeProps & { children: ReactNode }): ReactNode {
  return (
    <section className="home-section" id="censuses">
      <header>
        <h2>Every census, on the map of its day</h2>
        <div className="follow">
          Or follow{" "}
          <Link className="no-script" to="states">
            your state
          </Link>
          <Menu name="States" label="your state" under=".follow" width={520}>
            <LinkGrid links={states.map(({ code, name }) => ({ label: name, to: statePage(code) }))} />
          </Menu>{" "}
          through all of them
        </div>
      </header>
      <div className="census-maps">
        {pictured.map((sketch) => (
          <Link key={sketch.year} to={`census-${sketch.year}`}>
            <Sketch {...sketch} />
            <b>{sketch.year}</b> {Object.keys(sketch.changes).length} states, {sketch.house} seats
          </Link>
        ))}
      </div>
      <nav className="census-line" aria-label="Censuses">
        {years.map((year) => (
          <Link
            key={year}
            to={`census-${year}`}
            className={pictured.some((sketch) => sketch.year === year) ? "pictured" : undefined}
          >
            {year}
          </Link>
        ))}
        {next && (
          <Link to={`census-${next.map.year}`} className="projected">
            {next.map.year}
            <span className="unseen">, a projection</span>
          </Link>
        )}
      </nav>
      {children}
    </section>
  );
}

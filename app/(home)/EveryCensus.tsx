import type { ReactNode } from "react";
import { SmallMap } from "@/app/_maps/SmallMap";
import { Link } from "@/app/_parts/Link";
import { LinkGrid } from "@/app/_parts/LinkGrid";
import { Menu } from "@/app/_parts/Menu";
import { dateOfAct } from "@/lib/geo/period-map";
import { type Census, findAct } from "@/lib/history";
import { statePage } from "@/lib/publish";

/** Darker than on other maps, as here the states themselves are the subject. */
const STATES = "color-mix(in srgb, var(--blank) 45%, var(--land))";

const PICTURED = [1790, 1830, 1870, 1910];

/** Some censuses as maps, and all of them as links. `children` follow. */
export function EveryCensus({ censuses, children }: { censuses: Census[]; children: ReactNode }): ReactNode {
  const latest = censuses.findLast(({ projected }) => !projected);
  const pictured = censuses.filter((census) => census === latest || PICTURED.includes(census.year));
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
            <LinkGrid links={latest?.states.map(({ code, name }) => ({ label: name, to: statePage(code) })) ?? []} />
          </Menu>{" "}
          through all of them
        </div>
      </header>
      <div className="census-maps">
        {pictured.map((census) => (
          <Link key={census.year} to={`census-${census.year}`}>
            <SmallMap
              request={{
                date: dateOfAct(census, findAct(census)),
                codes: census.states.map(({ code }) => code),
                whole: true,
              }}
              fill={() => STATES}
            />
            <b>{census.year}</b> {census.states.length} states, {findAct(census).size} seats
          </Link>
        ))}
      </div>
      <nav className="census-line" aria-label="Censuses">
        {censuses.map((census) => (
          <Link
            key={census.year}
            to={`census-${census.year}`}
            className={census.projected ? "projected" : pictured.includes(census) ? "pictured" : undefined}
          >
            {census.year}
            {census.projected && <span className="unseen">, a projection</span>}
          </Link>
        ))}
      </nav>
      {children}
    </section>
  );
}

import type { ReactNode } from "react";
import { resolveMethod } from "@/lib/apportion";
import { ordinal, type Place, type RollCall, type Settings, settingsFor } from "@/lib/history";
import {
  caseAddress,
  censusAddress,
  congressAddress,
  electionAddress,
  methodAddress,
  rollCallAddress,
  type Story,
  stateAddress,
} from "@/lib/publish";
import { Link } from "../_parts/Link";

type Links = [label: string, href: string | undefined][];

interface Props {
  stories?: readonly Pick<Story, "name" | "title">[];
  censuses?: readonly number[];
  elections?: readonly number[];
  congresses?: readonly number[];
  rollCalls?: readonly Pick<RollCall, "id" | "title">[];
  /** A scenario for the links to elections, Congresses and votes to carry. It must suit their census. */
  settings?: Settings;
  methods?: readonly string[];
  states?: readonly Place[];
  more?: Links;
}

export function Related({
  stories = [],
  censuses = [],
  elections = [],
  congresses = [],
  rollCalls = [],
  settings = {},
  methods = [],
  states = [],
  more = [],
}: Props): ReactNode {
  const [ofElection, ofHouse] = [settingsFor("election", settings), settingsFor("congress", settings)];
  const groups: [string, Links][] = [
    ["Cases", stories.map(({ title, name }) => [title, caseAddress(name)])],
    ["Censuses", censuses.map((year) => [String(year), censusAddress(year)])],
    ["Elections", elections.map((year) => [String(year), electionAddress(year, ofElection)])],
    ["Congresses", congresses.map((number) => [ordinal(number), congressAddress(number, ofHouse)])],
    ["Votes", rollCalls.map(({ id, title }) => [title, rollCallAddress(id, ofHouse)])],
    ["Methods", methods.map((id) => [resolveMethod(id).name, methodAddress(id)])],
    ["States", states.map(({ code, name }) => [name, stateAddress(code)])],
    ["Also", more],
  ];
  return (
    <nav className="related" aria-label="Related pages">
      {groups
        .filter(([, links]) => links.length > 0)
        .map(([title, links]) => (
          <div key={title}>
            <h2>{title}</h2>
            <ul>
              {links.map(([label, href]) => (
                <li key={label}>
                  <Link href={href}>{label}</Link>
                </li>
              ))}
            </ul>
          </div>
        ))}
    </nav>
  );
}

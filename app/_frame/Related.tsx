import type { ReactNode } from "react";
import { resolveMethod } from "@/lib/apportion";
import { ordinal, type Place, type RollCall } from "@/lib/history";
import { type LinkTarget, type Story, statePage } from "@/lib/publish";
import { Link } from "../_parts/Link";

type Links = (LinkTarget & { label: string })[];

interface Props {
  stories?: readonly Pick<Story, "name" | "title">[];
  censuses?: readonly number[];
  elections?: readonly number[];
  congresses?: readonly number[];
  rollCalls?: readonly Pick<RollCall, "id" | "title">[];
  methods?: readonly string[];
  states?: readonly Place[];
  more?: Links;
}

export function Related(props: Props): ReactNode {
  const { stories, censuses, elections, congresses, rollCalls, methods, states, more } = props;
  const groups: Record<string, Links | undefined> = {
    Stories: stories?.map(({ title, name }) => ({ label: title, to: `case-${name}` })),
    Censuses: censuses?.map((year) => ({ label: String(year), to: `census-${year}` })),
    Elections: elections?.map((year) => ({ label: String(year), to: `election-${year}` })),
    Congresses: congresses?.map((number) => ({ label: ordinal(number), to: `congress-${number}` })),
    Votes: rollCalls?.map(({ id, title }) => ({ label: title, to: `roll-call-${id}` })),
    Methods: methods?.map((id) => ({ label: resolveMethod(id).name, to: `method-${id}` })),
    States: states?.map(({ code, name }) => ({ label: name, to: statePage(code) })),
    Also: more,
  };
  return (
    <nav className="related" aria-label="Related pages">
      {Object.entries(groups).map(
        ([title, links = []]) =>
          links.length > 0 && (
            <div key={title}>
              <h2 className="kicker">{title}</h2>
              <ul>
                {links.map(({ label, ...target }) => (
                  <li key={label}>
                    <Link {...target}>{label}</Link>
                  </li>
                ))}
              </ul>
            </div>
          ),
      )}
    </nav>
  );
}

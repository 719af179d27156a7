import { type CSSProperties, type ReactNode, useDeferredValue, useId, useMemo } from "react";
import { attempt, formatNumber, type Settings } from "@/lib/history";
import { type LinkTarget, pickKeys, type QueryChanges, settingsInForce } from "@/lib/publish";
import { Link } from "../_parts/Link";
import { closeMenu } from "../_parts/Menu";
import { setQuery, useSliding } from "../_state/query";
import { useScenario } from "../_state/scenario";

/** How a page sums up a scenario in a word or a number, so that a menu can show what each choice would do. */
export interface Effect {
  heading: string;
  /** It may throw a ScenarioError. */
  of(settings: Settings): string | number;
}

export interface MenuOption {
  value: string;
  label: string;
  gloss?: string;
  /** What choosing it does to the address. */
  changes: QueryChanges;
  /** The page that shows it, if this one cannot. */
  link?: LinkTarget;
}

const MOST_DOTS = 12;

function OptionEffect({ effect, changes }: { effect: Effect; changes: QueryChanges }): ReactNode {
  const { page, query } = useScenario();
  const asked = JSON.stringify(settingsInForce(page, pickKeys({ ...query, ...changes })));
  // The menu opens first, and a row is blank until its own figure is known.
  const [settled, sliding] = [useDeferredValue(asked, "") === asked, useSliding()];
  const ready = settled && !sliding;
  // biome-ignore lint/correctness/useExhaustiveDependencies: a page's effect depends on nothing but the settings
  const answer = useMemo(
    () => ready && (attempt(() => effect.of(JSON.parse(asked))).value ?? "No result"),
    [ready, asked],
  );
  if (typeof answer !== "number") return <span className="effect">{answer}</span>;
  return (
    <span className="effect count">
      <span className="unseen">{effect.heading}: </span>
      <span className="dots" style={{ "--dots": answer <= MOST_DOTS ? Math.round(answer) : 0 } as CSSProperties} />
      {formatNumber(answer, Number.isInteger(answer) ? 0 : 1)}
    </span>
  );
}

interface Props {
  label: string;
  options: MenuOption[];
  value: string | undefined;
  effect?: Effect;
  /** The options run along a scale, whose ends these name. */
  ends?: [string, string];
  /** It goes on from the list above, so its heading is for screen readers alone. */
  continues?: boolean;
}

/** A menu's choices, each with a gloss and what it would do. */
export function Options({ label, options, value, effect, ends, continues }: Props): ReactNode {
  const group = useId();
  const rows = options.map((option) => {
    const chosen = option.value === value;
    const words = (
      <>
        <b>{option.label}</b> {option.gloss && <span className="gloss">{option.gloss}</span>}{" "}
        {effect && <OptionEffect effect={effect} changes={option.changes} />}
      </>
    );
    if (option.link)
      return (
        <Link key={option.value} className="option" aria-current={chosen || undefined} {...option.link}>
          {words}
        </Link>
      );
    return (
      <label key={option.value} className="option">
        <input
          type="radio"
          name={group}
          checked={chosen}
          onChange={() => setQuery(option.changes)}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            event.preventDefault();
            if (!chosen) setQuery(option.changes);
            closeMenu(event.currentTarget);
          }}
        />
        {words}
      </label>
    );
  });
  return (
    <fieldset className={ends ? "options scale" : "options"} aria-label={label}>
      {!continues && (
        <p className="options-head kicker">
          <span>{ends?.[0] ?? label}</span> <span aria-hidden="true">{effect?.heading}</span>
        </p>
      )}
      {rows}
      {ends && <p className="options-head kicker">{ends[1]}</p>}
    </fieldset>
  );
}

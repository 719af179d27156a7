import { type ReactNode, useState } from "react";
import { EXACT, METHODS, type Method, resolveMethod } from "@/lib/apportion";
import { capitalise, ENACTED, spell } from "@/lib/history";
import { Link } from "../../_parts/Link";
import { listedName } from "../method-options";
import { type Effect, type MenuOption, Options } from "../Options";

/** The methods that Congress debated, from kinder to small states to kinder to large. Two of them only tend so. */
const BY_LEANING = ["adams", "lowndes", "dean", "hill", "webster", "hamilton", "jefferson"];

export const GLOSSES: Record<string, string> = {
  adams: "Round every fraction up",
  lowndes: "Spare seats to the most crowded districts",
  dean: "Keep districts nearest the target size",
  hill: "Huntington-Hill, today’s law: round up just below half",
  webster: "Round to the nearest seat",
  hamilton: "Spare seats to the largest fractions",
  jefferson: "Drop every fraction",
  danish: "Round up from one third",
  quadratic: "Round up just above half",
  logarithmic: "Round up between Hill’s point and Webster’s",
  identric: "Round up just below Webster’s point",
  "balinski-young": "Jefferson’s order, never beyond a state’s quota",
  exact: "Give each state its fraction of a seat",
};

interface Props {
  /** A method's id, or ENACTED. */
  value: string | undefined;
  effect: Effect | undefined;
  /** What choosing each does. */
  choosing(id: string): Pick<MenuOption, "changes" | "link" | "gloss">;
  /** Folded away with the five lesser methods. */
  children?: ReactNode;
  /** What they set is in force, so they start unfolded. */
  inUse?: boolean;
}

export function MethodOptions({ value = "", effect, choosing, children, inUse }: Props): ReactNode {
  const [unfolded, setUnfolded] = useState(inUse || ![ENACTED, "", ...BY_LEANING].includes(value));
  const optionOf = (method: Method): MenuOption => ({
    value: method.id,
    label: listedName(method),
    gloss: GLOSSES[method.id] ?? method.gist,
    ...choosing(method.id),
  });
  const others = METHODS.filter(({ id }) => !BY_LEANING.includes(id));
  const common = { value, effect };
  return (
    <>
      <Options
        {...common}
        label="Method"
        ends={["Kinder to small states", "Kinder to large states"]}
        options={BY_LEANING.map((id) => optionOf(resolveMethod(id)))}
      />
      <Options
        {...common}
        label="No method"
        continues
        options={[{ value: ENACTED, label: "As Congress did", ...choosing(ENACTED) }]}
      />
      <div className="menu-links">
        <button type="button" className="quiet-button" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
          {capitalise(spell(others.length))} more methods, or no rounding
        </button>
        <Link to="methods">Compare all</Link>
      </div>
      {unfolded && <Options {...common} label="More methods" continues options={[...others, EXACT].map(optionOf)} />}
      {unfolded && children}
    </>
  );
}

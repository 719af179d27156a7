import { type ReactNode, useMemo, useState } from "react";
import {
  attempt,
  type Census,
  FAMILY_STEPS,
  type Family,
  familyMethod,
  familyMoves,
  familyPosition,
  movePhrase,
  movesAround,
  type Plan,
  parseSettings,
  planScenario,
  type Scope,
} from "@/lib/history";
import { setQuery } from "../../_state/query";
import { useScenario } from "../../_state/scenario";
import { useStable } from "../../_state/use-stable";
import { Checkbox } from "../Checkbox";
import { Choice } from "../Choice";
import { Slider } from "../Slider";
import type { ControlProps } from "./props";

const FAMILY_OPTIONS = [
  { value: "stationary", label: "Stationary" },
  { value: "power", label: "Power mean" },
  { value: "stolarsky", label: "Stolarsky" },
];

const FAMILY_HINTS = {
  stationary: "Rounds up from one fixed fraction.",
  power: "Rounds at a power mean: −1 is Dean, 0 Hill and 1 Webster.",
  stolarsky: "Rounds at Stolarsky’s mean: −1 is Hill and 2 Webster.",
};

const choose = (method: string, continuous?: boolean): void => setQuery({ method }, continuous);

/** A slider from Adams to Jefferson, with a mark wherever a seat moves. */
export function FamilySlider({ census, scope, result }: ControlProps & { census: Census; scope: Scope }): ReactNode {
  const { settings, parsed } = useScenario();
  // As written, since a member with a name of its own is read as that method, and the slider must keep its place.
  const written = String(settings.method);
  const method = written.includes(":") ? written.toLowerCase() : ((result ?? parsed).method?.id ?? written);
  const cappable = (result ?? parsed).method?.kind === "divisor";
  const capped = method.startsWith("capped-");
  const plain = method.replace("capped-", "");
  const position = useMemo(() => familyPosition(plain), [plain]);
  const [picked, setPicked] = useState<Family>("stationary");
  const family = position?.family ?? picked;
  const step = position?.step ?? FAMILY_STEPS / 2;
  const others = useStable({ ...settings, method: undefined });
  const moves = useMemo(() => {
    const plan = (): Plan => planScenario(census, parseSettings(others, scope));
    return attempt(() => familyMoves(plan(), family, capped)).value ?? [];
  }, [census, scope, others, family, capped]);
  const prefix = capped ? "capped-" : "";
  return (
    <>
      <p className="kicker">Or slide from Adams’s method to Jefferson’s</p>
      <Choice
        label="Family"
        quiet
        options={FAMILY_OPTIONS}
        value={family}
        onChange={(value) => {
          setPicked(value as Family);
          choose(prefix + familyMethod(value as Family, step));
        }}
      />
      <Slider
        label="Rounding point"
        shown={position ? (plain.split(":")[1] ?? "") : "not in use"}
        min={0}
        max={FAMILY_STEPS}
        value={step}
        onChange={(value) => choose(prefix + familyMethod(family, value), true)}
      >
        <svg className="slider-marks" role="img" aria-label={`Seats move at ${moves.length} points.`}>
          {moves.map((move) => {
            const x = `${(100 * move.step) / FAMILY_STEPS}%`;
            return (
              <line key={move.step} x1={x} x2={x} y2={9}>
                <title>{`A seat moves ${movePhrase(move)}`}</title>
              </line>
            );
          })}
        </svg>
        <div className="field-line hint">
          <span>Adams</span>
          <span>Jefferson</span>
        </div>
        <p className="hint">
          {FAMILY_HINTS[family]} Each mark is a seat that moves. {position && movesAround(moves, step)}
        </p>
      </Slider>
      {(cappable || capped) && (
        <Checkbox
          label="Cap at quota: no state strays a whole seat from its exact share"
          checked={capped}
          onChange={(on) => choose(on ? `capped-${plain}` : plain)}
        />
      )}
    </>
  );
}

import { Fragment, type ReactNode } from "react";
import { listedName, methodName } from "@/app/_controls/method-options";
import { Options } from "@/app/_controls/Options";
import { NO_SETTINGS } from "@/app/_controls/ResetButton";
import { Phrase, Sentence } from "@/app/_controls/Sentence";
import { clausesOf } from "@/app/_controls/sentence-words";
import { GLOSSES } from "@/app/_controls/settings/MethodOptions";
import { TextField } from "@/app/_controls/TextField";
import { closeMenu } from "@/app/_parts/Menu";
import { setQuery } from "@/app/_state/query";
import { useScenario } from "@/app/_state/scenario";
import { METHODS, type Method } from "@/lib/apportion";
import { type Census, countPlaces, formatNumber, type Scenario, type ScenarioError } from "@/lib/history";
import { CLASSIC_METHODS, canShow, type Step } from "@/lib/teach/explainer";

/** Where a slider stands means nothing on other figures. */
export const SLIDERS_AT_REST = { divisor: null, seats: null };

interface Props {
  step: Step;
  census: Census;
  censuses: Census[];
  scenario: Scenario | undefined;
  error: ScenarioError | undefined;
}

/** Between the named methods the slider makes others, which a newcomer knows only by where they round. */
function methodWords(method: Method): string {
  const [family, point] = method.id.split(":");
  return family === "stationary" ? `rounding up at ${point}` : methodName(method);
}

function CensusChoice({ step, census, censuses }: Pick<Props, "step" | "census" | "censuses">): ReactNode {
  const { method } = useScenario().query;
  return (
    <div className="census-choice">
      {censuses.map(({ year, projected }) => (
        <button
          key={year}
          type="button"
          className="quiet-button"
          aria-pressed={year === census.year}
          onClick={({ currentTarget }) => {
            closeMenu(currentTarget);
            setQuery({ ...NO_SETTINGS, ...SLIDERS_AT_REST, step: step.id, census: year, method });
          }}
        >
          {year}
          {projected && " (proj.)"}
        </button>
      ))}
    </div>
  );
}

/** "Share 105 seats by Webster’s method, among the 15 states of 1790." */
export function HowSentence({ step, census, censuses, scenario, error }: Props): ReactNode {
  const { query, settings, parsed } = useScenario();
  const { size, method, people, others } = clausesOf({ settings, parsed, census, result: scenario });
  const suppositions = [...(people.key ? [people] : []), ...others];
  const stopBefore = (next: number): string => (next < suppositions.length ? "," : ".");
  const atRest = { ...SLIDERS_AT_REST, step: step.id };
  const methods = step.kinds.includes("divisor") ? CLASSIC_METHODS : METHODS.filter((each) => canShow(step, each));
  const hasMethod = step.kinds.length > 0;
  return (
    <Sentence>
      Share{" "}
      <Phrase
        name="House size"
        words={scenario ? `${formatNumber(scenario.house)} seats` : size.words}
        undo={"house" in query && { ...atRest, house: null }}
      >
        <TextField
          label="House size"
          inputMode="numeric"
          value={String(scenario?.house ?? settings.house ?? "")}
          problem={error?.key === "house" ? error.message : undefined}
          onCommit={(house) => setQuery({ ...atRest, house })}
        />
      </Phrase>
      {hasMethod && " by "}
      {hasMethod && (
        <Phrase
          name="Method"
          words={scenario ? methodWords(scenario.method) : query.method ? method.words : "a method"}
          stop=","
        >
          <Options
            label="Method"
            value={scenario?.method.id}
            options={methods.map((each) => ({
              value: each.id,
              label: listedName(each),
              gloss: GLOSSES[each.id],
              changes: { step: step.id, method: each.id, divisor: null },
            }))}
          />
        </Phrase>
      )}{" "}
      among the {countPlaces(census.states)} of{" "}
      <Phrase
        name="Census"
        words={`${query.census ?? census.year}${census.projected ? ", projected" : ""}`}
        stop={stopBefore(0)}
      >
        <CensusChoice step={step} census={census} censuses={censuses} />
      </Phrase>
      {suppositions.map(({ key = "count", lead, words }, index) => (
        <Fragment key={key}>
          {lead}
          <Phrase words={words} stop={stopBefore(index + 1)} undo={{ ...atRest, [key]: null }} />
        </Fragment>
      ))}
      {error && (query.divisor || query.seats) && (
        <button type="button" className="quiet-button needs-script" onClick={() => setQuery(atRest)}>
          Reset the slider
        </button>
      )}
    </Sentence>
  );
}

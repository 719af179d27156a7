import { extent, groups } from "d3-array";
import { type ReactNode, useId } from "react";
import { changeScale } from "@/app/_figures/colours";
import { Picture } from "@/app/_figures/Picture";
import { MeasureChoice, useShares } from "@/app/_maps/CensusMap";
import { OtherLand } from "@/app/_maps/Land";
import { COARSE, mapOf } from "@/app/_maps/shapes";
import { Link } from "@/app/_parts/Link";
import { at } from "@/lib/apportion";
import { dateOfAct } from "@/lib/geo/period-map";
import {
  baselinePhrase,
  type Census,
  censusSource,
  changeShown,
  changesInBrief,
  conditions,
  distanceLabel,
  editedNote,
  finding,
  isResized,
  midSentence,
  namesIn,
  type Scenario,
  shareFinding,
} from "@/lib/history";

export function SmallMaps({ census, scenarios }: { census: Census; scenarios: Scenario[] }): ReactNode {
  const first = at(scenarios, 0);
  const shares = useShares(scenarios.find(isResized));
  const map = mapOf({ date: dateOfAct(census, first.plan.act), codes: first.states.map(({ code }) => code) });
  const states = map.regions.filter(({ role }) => role === "counted");
  const id = useId();
  const scale = changeScale(scenarios.flatMap(({ states }) => states.map((state) => changeShown(state, shares))));
  const corners = states.flatMap(({ polygons }) => polygons.flat(2));
  const [[left = 0, right = 0], [top = 0, bottom = 0]] = [extent(corners, ([x]) => x), extent(corners, ([, y]) => y)];
  const [width, height] = [right - left, bottom - top];
  const viewBox = [left, top, width, height].join(" ");
  return (
    <Picture
      id="small-maps"
      title={`${census.year}${census.projected ? ", projected" : ""}: each method${midSentence(conditions(first.parsed, namesIn(census)))} against ${baselinePhrase(first)}`}
      note={`Under each map are the states that gain and lose most${shares ? " in share of the House, in seats’ worth" : ", with their changes"}. ${editedNote(first.plan)}`}
      switches={<MeasureChoice scenario={scenarios.find(isResized) ?? first} />}
      hint="Choose a map for its table, its arithmetic and its controls."
      source={censusSource(census, first.plan.count)}
      legend={scale.legend}
    >
      <svg className="definitions" aria-hidden="true">
        <defs>
          <g id={id}>
            <OtherLand map={map} outlines={COARSE} />
            {states.map(({ id: code, faces }) => (
              <path key={code} id={id + code} d={COARSE.path(faces)} />
            ))}
          </g>
        </defs>
      </svg>
      {/* The early Union is tall and narrow, and its frames are cut to match. */}
      <div className={height > 0.85 * width ? "small-maps upright" : "small-maps"}>
        {scenarios.map((scenario) => (
          <Link key={scenario.method.id} to={`census-${census.year}`} query={{ method: scenario.method.id }}>
            <svg role="img" aria-label={(shares ? shareFinding : finding)(scenario)}>
              <text y={16} className="row-title">
                {scenario.method.name}
              </text>
              <text y={33} className="tick">
                {distanceLabel(scenario)}
              </text>
              <svg y="19%" height="62%" viewBox={viewBox} aria-hidden="true">
                <use href={`#${id}`} className="small-state" />
                {groups(
                  scenario.states.filter((state) => changeShown(state, shares) !== 0),
                  (state) => scale.fill(changeShown(state, shares)),
                ).map(([fill, states]) => (
                  <g key={fill} className="small-state" style={{ fill }}>
                    {states.map(({ code }) => (
                      <use key={code} href={`#${id}${code}`} />
                    ))}
                  </g>
                ))}
              </svg>
              <text y="100%" dy={-24} className="gain">
                {changesInBrief(scenario, 1, shares)}
              </text>
              <text y="100%" dy={-8} className="loss">
                {changesInBrief(scenario, -1, shares)}
              </text>
            </svg>
          </Link>
        ))}
      </div>
    </Picture>
  );
}

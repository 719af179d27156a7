import { type CSSProperties, type KeyboardEvent, type MouseEvent, type ReactNode, useId, useRef } from "react";
import type { PeriodMap } from "@/lib/geo/period-map";
import { ViewChoice } from "../_controls/ViewChoice";
import type { FigureWords } from "../_figures/Figure";
import { Hatch, type LegendItem } from "../_figures/Legend";
import { Picture } from "../_figures/Picture";
import { highlight, useHighlight } from "../_state/highlight";
import { useQueryKey } from "../_state/scenario";
import { geographyLayer, seatLayer, tileLayer } from "./layers";
import type { Layer, LayerProps, MapMark } from "./map-types";
import { usePeriodMap } from "./use-period-map";

const VIEWS = [
  { value: "map", label: "Map", layer: geographyLayer },
  { value: "tiles", label: "Tiles", layer: tileLayer },
  { value: "seats", label: "One mark a seat", layer: seatLayer },
] as const;

const SEAT_LEGEND: LegendItem[] = [
  { label: "Seat gained", colour: "var(--gain-3)" },
  { label: "Seat kept", colour: "var(--blank)" },
  { label: "Seat lost", colour: "var(--loss-3)", mark: "hollow" },
];

const TALLEST = 580;

interface Props extends FigureWords {
  marks: MapMark[];
  date: string;
  /** What picking a state does, if not give it to another candidate. */
  picking?: string;
  legend: LegendItem[];
  /** The text equivalent. */
  summary: string;
  /** How many of map, tiles and marks to offer. */
  views: 1 | 2 | 3;
  /** A further view, drawn as the map is, for which the caller gives other marks. */
  extraView?: { value: string; label: string };
  /** A further switch, beside that of the views. */
  switches?: ReactNode;
  tallest?: number;
}

function Outline({ layer }: { layer: Layer }): ReactNode {
  const lit = useHighlight();
  const path = lit && layer.outline(lit);
  return path ? <path d={path} className="lit-outline" /> : null;
}

function Readout({ marks, picking = "give it to another candidate" }: Pick<Props, "marks" | "picking">): ReactNode {
  const lit = useHighlight();
  const mark = marks.find(({ code }) => code === lit);
  return (
    <p
      className={marks.some(({ pick }) => pick) ? "readout pickable needs-script" : "readout needs-script"}
      aria-live="polite"
    >
      {mark ? (
        <>
          <strong>{mark.name}</strong>: {mark.readout}
          {mark.pick && <span className="hint"> Click, tap again or press Enter to {mark.pick.does}.</span>}
        </>
      ) : (
        <span className="hint">
          Tap, point to or arrow through the states for their figures.
          {marks.some(({ pick }) => pick) && ` Click one to ${picking}.`}
        </span>
      )}
    </p>
  );
}

interface DrawingProps extends Pick<Props, "marks" | "summary"> {
  map: PeriodMap;
  draw(props: LayerProps): Layer;
  tallest: number;
  pick(code: string | null | undefined): boolean;
}

function Drawing({ map, marks, summary, draw, tallest, pick }: DrawingProps): ReactNode {
  const hatchId = useId();
  const pointer = useRef<{ touch: boolean; last?: string | null }>({ touch: false });
  const layer = draw({ map, marks, hatch: `url(#${hatchId})`, claimHatch: `url(#${hatchId}claim)` });
  const [, , width, height] = layer.viewBox;

  function onKeyDown(event: KeyboardEvent<SVGSVGElement>): void {
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") highlight(null);
    const lit = event.currentTarget.querySelector("[data-lit]")?.getAttribute("data-state");
    const at = marks.findIndex(({ code }) => code === lit);
    if (step) highlight(marks.at(at < 0 ? Math.min(step, 0) : (at + step) % marks.length)?.code ?? null);
    if (step || ((event.key === "Enter" || event.key === " ") && pick(lit))) event.preventDefault();
  }

  // A finger cannot hover, so its first tap reads a state and its second picks it.
  function onClick({ target }: MouseEvent): void {
    const code = target instanceof Element ? target.closest("[data-state]")?.getAttribute("data-state") : null;
    const { touch, last } = pointer.current;
    pointer.current.last = code;
    if (!touch || last === code) pick(code);
  }

  return (
    <div
      className="map"
      style={{ maxWidth: Math.round((tallest * width) / height), "--unit": `${width / 100}px` } as CSSProperties}
    >
      <svg
        viewBox={layer.viewBox.join(" ")}
        role="img"
        aria-label={summary}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys step through the states
        tabIndex={0}
        onKeyDown={onKeyDown}
        onClick={onClick}
        onPointerDown={({ pointerType }) => {
          pointer.current.touch = pointerType === "touch";
        }}
      >
        <Hatch id={hatchId} size={width / 110} />
        <Hatch id={`${hatchId}claim`} size={width / 110} claim />
        {layer.draw}
        {marks.map(
          ({ code, edited }) => edited && <path key={code} d={layer.outline(code)} className="edited-outline" />,
        )}
        <Outline layer={layer} />
      </svg>
    </div>
  );
}

export function StateMap({
  picking,
  marks,
  date,
  legend,
  summary,
  views,
  extraView,
  switches: more,
  tallest = TALLEST,
  source,
  ...words
}: Props): ReactNode {
  const map = usePeriodMap(marks, date);
  const asked = useQueryKey("view");
  const offered = [...VIEWS.slice(0, views), ...(extraView ? [{ ...extraView, layer: geographyLayer }] : [])];
  const view = offered.find(({ value }) => value === asked) ?? VIEWS[0];

  function pick(code: string | null | undefined): boolean {
    const picked = marks.find((mark) => mark.code === code)?.pick;
    picked?.act();
    return Boolean(picked);
  }

  const geographic = view.layer === geographyLayer;
  const claims: LegendItem[] =
    geographic && map.claims.length > 0
      ? [{ label: "Claimed land, not counted", colour: "var(--outside)", mark: "claim" }]
      : [];
  const shapes =
    geographic && map.notes.length > 0 ? ` ${map.notes.join(". ")}. Shapes are approximated by modern counties.` : "";
  const switches = views > 1 && <ViewChoice label="View" queryKey="view" options={offered} usual="map" />;
  return (
    <Picture
      {...words}
      source={`${source}${shapes}`}
      switches={
        more ? (
          <div className="switches">
            {switches}
            {more}
          </div>
        ) : (
          switches
        )
      }
      legend={view.value === "seats" ? SEAT_LEGEND : [...legend, ...claims]}
    >
      <Drawing map={map} marks={marks} summary={summary} draw={view.layer} tallest={tallest} pick={pick} />
      <Readout marks={marks} picking={picking} />
    </Picture>
  );
}

"use client";

import { type ReactNode, useRef } from "react";
import { SITE_NAME, scenarioStem } from "@/lib/publish";
import { citeScenario } from "../_state/cite";
import { usePage } from "../_state/page-context";
import { loadFonts } from "./assets";
import { useFigureScenario } from "./DependsOn";
import { Figure, type FigureWords } from "./Figure";
import { drawFigure, toPng } from "./figure-image";
import { Legend, type LegendItem } from "./Legend";
import { SaveButton } from "./SaveButton";
import { saveFile } from "./save";

const RECORD_SOURCE = "Source: census counts; acts of Congress.";

/** More of a table than this, in the address under a picture, would crowd the picture out. */
const LONGEST_TABLE = 600;

interface Props extends FigureWords {
  legend?: LegendItem[];
  /** Some of its detail is still on its way, so saving it waits. */
  loading?: boolean;
  switches?: ReactNode;
  children: ReactNode;
}

/** A map or chart, which can be saved as SVG or PNG. */
export function Picture({ legend, loading, children, source = RECORD_SOURCE, ...words }: Props): ReactNode {
  const info = usePage();
  const scenario = useFigureScenario();
  const body = useRef<HTMLDivElement>(null);
  async function save(format: "svg" | "png"): Promise<void> {
    const { title, edition, address } = citeScenario(scenario, info, LONGEST_TABLE);
    const credits = [source, `${SITE_NAME}, “${title}”, edition ${edition}. ${address}`];
    const withFonts = drawFigure(body.current as HTMLElement, { title: words.title, note: words.note ?? "", credits });
    const drawing = withFonts(await loadFonts());
    const name = `${scenarioStem(scenario.page, scenario.query)}-${words.id}.${format}`;
    if (format === "svg") saveFile(name, drawing.svg, "image/svg+xml");
    else saveFile(name, await toPng(drawing), "image/png");
  }
  const downloads = (
    <>
      <SaveButton label="SVG" busy={words.busy || loading} save={() => save("svg")} />
      <SaveButton label="PNG" busy={words.busy || loading} save={() => save("png")} />
    </>
  );
  return (
    <Figure {...words} source={source} downloads={downloads}>
      <div className="picture" ref={body}>
        {legend && <Legend items={legend} />}
        {children}
      </div>
    </Figure>
  );
}

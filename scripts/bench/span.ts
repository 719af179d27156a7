import type { Page } from "@playwright/test";
import { median, range } from "d3-array";
import { inBrowser, open, operate, SCRUBBER, SLIDER } from "./browser";
import { report } from "./report";

const HOUSES = range(436, 496);
const CENSUSES = [...range(23), ...range(23, 0, -1), 23];

// biome-ignore format: one slider a line
const SLIDERS: [address: string, slider: string, values: number[], lastShows: string][] = [
  ["what-if.html?method=webster", SLIDER, HOUSES, "495"],
  ["what-if.html?method=webster", SCRUBBER, CENSUSES, "2020"],
  ["history.html", SCRUBBER, CENSUSES, "2020"],
  ["elections.html?method=webster", SLIDER, HOUSES, "495"],
  ["state-oh.html", SLIDER, HOUSES, "495"],
];

async function sliderSteps(page: Page, site: string): Promise<void> {
  for (const [address, slider, values, lastShows] of SLIDERS) {
    await open(page, site + address);
    const times: number[] = [];
    for (const value of values) times.push(await operate(page, slider, value));
    if (!(await page.locator(".explorer-lead").textContent())?.includes(lastShows))
      throw new Error(`The slider of ${address} had no effect.`);
    report(`${slider === SLIDER ? "Size" : "Census"} step, ${address}`, median(times) ?? 0, "ms", { atMost: 32 });
  }
}

export const benchSpan = (): Promise<void> => inBrowser(sliderSteps);

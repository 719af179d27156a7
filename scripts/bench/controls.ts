import type { Page } from "@playwright/test";
import { max, median, quantile, range } from "d3-array";
import { PRESETS } from "../../lib/history";
import { inBrowser, load, newPage, slowDown } from "./browser";
import { figure, report } from "./report";

const SLIDER = 'input[aria-label="House size slider"]';

const DIAL = ".dial input";

const SCRUBBER = 'input[aria-label="Census"]';

/** For each step in turn, the milliseconds from using a control, at the start of a frame, until that frame is painted. */
function operate(page: Page, selector: string, values: (number | undefined)[]): Promise<number[]> {
  return page.locator(selector).evaluate(async (control: HTMLInputElement, steps) => {
    const times: number[] = [];
    for (const value of steps) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      if (value === undefined) control.click();
      else {
        // React ignores a value set through the element itself.
        Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value")?.set?.call(control, value);
        control.dispatchEvent(new Event("input", { bubbles: true }));
      }
      const { port1, port2 } = new MessageChannel();
      await new Promise((resolve) => {
        port1.onmessage = resolve;
        port2.postMessage(0);
      });
      times.push(performance.now() - start);
    }
    return times;
  }, values);
}

/** A click, or a slider's new value. */
type Step = [selector: string, value?: number];

const menu = (name: string): Step => [`button:has(+ .menu[aria-label="${name}"])`];
const options = (...labels: string[]): Step[] => labels.map((label) => [`label:has-text("${label}") input >> nth=0`]);
const methods = (...names: string[]): Step[] => [
  menu("Method"),
  ...names.map((name): Step => [`.menu label:has-text("${name}’s method") input`]),
];
const slides = (slider: string, ...values: number[]): Step[] => values.map((value) => [slider, value]);
const sizeSlides = [menu("House size"), ...slides(SLIDER, ...range(500, 900, 100))];
const sizeRules = [menu("House size"), ...options("Wyoming rule", "Cube root", "As enacted")];
const presets = options(...PRESETS.map(({ name }) => name));

// biome-ignore format: one control a line
const CONTROLS: [label: string, address: string, steps: Step[]][] = [
  ["census slider", "census-2020-hill.html", sizeSlides],
  ["census size rule", "census-2020-hill.html", sizeRules],
  ["census method", "census-2020-hill.html", methods("Adams", "Hamilton", "Jefferson")],
  ["map view", "census-2020-jefferson.html", ["Tiles", "Seats", "Map"].map((view) => [`.switches label:text-is("${view}") input`])],
  ["table sort", "census-2020-hill.html", [2, 1, 5].map((column) => [`#table th:nth-child(${column}) button`])],
  ["all methods’ size rule", "census-2020.html", sizeRules],
  ["election method", "election-2000.html", methods("Webster", "Hamilton", "Jefferson")],
  ["Congress method", "congress-119.html", methods("Webster", "Adams", "Hamilton")],
  ["vote weight", "roll-call-missouri.html", [menu("People counted"), ...options("Free people only", "in full", "Three-fifths")]],
  ["front page method", "index.html", methods("Dean", "Webster", "Adams")],
  ["state method", "state-ny.html", methods("Dean", "Jefferson", "Adams")],
  ["what-if preset", "what-if.html", presets],
  ["what-if method", "what-if.html", methods("Dean", "Hamilton", "Adams")],
  ["what-if slider", "what-if.html?method=webster", sizeSlides],
  ["what-if census", "what-if.html?method=webster", slides(SCRUBBER, 3, 12, 22)],
  ["history measure", "history.html", [menu("Show"), ...options("Seats held", "People per seat", "Population growth")]],
  ["elections preset", "elections.html", presets],
  ["Congresses preset", "congresses.html", presets.slice(0, -1)],
  ["votes preset", "roll-calls.html", presets.slice(0, -1)],
];

const VISITS = 3;

/** From each use of a control to the next paint, with the processor slowed, starting from its first use on a fresh page. */
export const benchControls = (): Promise<void> =>
  inBrowser(async (browser, site) => {
    for (const [label, address, steps] of CONTROLS) {
      const times: number[] = [];
      for (const _ of range(VISITS)) {
        const page = await newPage(browser);
        await load(page, site + address);
        await slowDown(page);
        for (const [selector, value] of steps) {
          times.push(...(await operate(page, selector, [value])));
          await page.waitForTimeout(800);
        }
        await page.close();
      }
      report(
        `To the next paint, ${label}`,
        quantile(times, 0.75) ?? 0,
        "ms",
        { atMost: 200 },
        `slowest ${figure(max(times) ?? 0)} ms`,
      );
    }
  });

const WEIGHT = 'input[aria-label="Weight slider"]';
const HOUSES = range(436, 496);
const WEIGHTS = range(60).map((step) => (step % 20) / 20);
const CENSUSES = [...range(23), ...range(23, 0, -1)];

// biome-ignore format: one slider a line
const SLIDERS: [address: string, slider: string, values: number[], budget: number][] = [
  ["census-2020-hill.html", SLIDER, HOUSES, 16],
  ["census-2020.html", SLIDER, HOUSES, 16],
  ["election-2000.html?method=hill", SLIDER, HOUSES, 16],
  ["congress-36.html?enslaved=1", WEIGHT, WEIGHTS, 16],
  ["congress-119.html?method=hill", SLIDER, HOUSES, 16],
  ["roll-call-missouri.html?enslaved=1", WEIGHT, WEIGHTS, 16],
  ["how.html?step=divisor", DIAL, range(32_000, 37_000, 100), 16],
  ["how.html?step=shares&census=2020", DIAL, range(425, 456), 16],
  ["how.html?step=divisor&census=2020", DIAL, range(700_000, 820_000, 2000), 16],
  ["how.html?step=signposts&census=2020", DIAL, range(0, 100, 2), 16],
  ["how.html?step=deal&census=2020", DIAL, range(60, 435, 7), 16],
  ["how.html?step=remainders&census=2020", DIAL, range(425, 456), 16],
  ["what-if.html?method=webster", SLIDER, HOUSES, 32],
  ["what-if.html?method=dean", SCRUBBER, CENSUSES, 32],
  ["history.html", SCRUBBER, CENSUSES, 32],
  ["elections.html?method=webster", SLIDER, HOUSES, 32],
  ["congresses.html?method=hill", SLIDER, HOUSES, 32],
  ["roll-calls.html?method=hill", SLIDER, HOUSES, 32],
  ["state-oh.html", SLIDER, HOUSES, 32],
];

/** A slider's steps at full speed, one a frame. An explorer draws its main picture in that same frame. */
export const benchSliders = (): Promise<void> =>
  inBrowser(async (browser, site) => {
    const page = await newPage(browser);
    for (const [address, slider, values, atMost] of SLIDERS) {
      await load(page, site + address);
      const picture = (): Promise<string> =>
        page.locator(slider === SCRUBBER ? "#map" : ".explorer-picture").innerHTML();
      if (slider === SLIDER || slider === WEIGHT)
        await page.click(menu(slider === WEIGHT ? "People counted" : "House size")[0]);
      await page.waitForTimeout(600);
      const before = await picture();
      const times = await operate(page, slider, values);
      if ((await picture()) === before) throw new Error(`The slider had no effect on ${address}.`);
      report(`Slider step, ${address}`, median(times) ?? 0, "ms", { atMost }, `slowest ${figure(max(times) ?? 0)} ms`);
    }
  });

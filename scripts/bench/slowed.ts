import type { Page } from "@playwright/test";
import { max, median, range, transpose } from "d3-array";
import { PRESETS } from "../../lib/history";
import { inBrowser, open, operate, SCRUBBER, SLIDER } from "./browser";
import { figure, report } from "./report";

/** A click, or a slider's values, each in the frame after the last. */
type Step = [selector: string, ...values: number[]];

const pills = (...labels: string[]): Step[] => labels.map((label) => [`label:text-is("${label}") input >> nth=0`]);
const slides = (slider: string, ...values: number[]): Step[] => values.map((value) => [slider, value]);
const presets = pills(...PRESETS.map(({ name }) => name));

// biome-ignore format: one control a line
const CONTROLS: [label: string, address: string, steps: Step[]][] = [
  ["census slider", "census-2020-hill.html", slides(SLIDER, ...range(500, 900, 100))],
  ["census slider, dragged", "census-2020-hill.html", [[SLIDER, ...range(440, 540, 10)]]],
  ["census size rule", "census-2020-hill.html", pills("Wyoming rule", "Cube root", "As enacted")],
  ["map view", "census-2020-jefferson.html", pills("Tiles", "One mark a seat", "Map")],
  ["table sort", "census-2020-hill.html", [2, 1, 5].map((column) => [`#table th:nth-child(${column}) button`])],
  ["all methods’ size rule", "census-2020.html", pills("Wyoming rule", "Cube root", "As enacted")],
  ["election method", "election-2000.html", pills("Webster", "Hamilton", "Jefferson", "Balinski-Young")],
  ["Congress method", "congress-119.html", pills("Webster", "Adams", "Exact shares")],
  ["vote weight", "roll-call-missouri.html", pills("Not counted", "In full", "Three-fifths")],
  ["front page method", "index.html", pills("Dean", "Webster", "Adams")],
  ["state method", "state-ny.html", pills("Dean", "Jefferson", "Adams")],
  ["what-if preset", "what-if.html", presets],
  ["what-if method", "what-if.html", pills("Dean", "Hamilton", "Balinski-Young", "Exact shares")],
  ["what-if slider, dragged", "what-if.html?method=webster", [[SLIDER, ...range(440, 540, 10)]]],
  ["what-if census", "what-if.html?method=webster", slides(SCRUBBER, 3, 12, 22)],
  ["history measure", "history.html", pills("Seats held", "People per seat", "Population growth")],
  ["elections preset", "elections.html", presets],
  ["Congresses preset", "congresses.html", presets.slice(0, -1)],
  ["votes preset", "roll-calls.html", presets.slice(0, -1)],
];

const VISITS = 5;
const QUIET_MS = 400;

interface Aftermath {
  /** The longest task on the page's thread. Browsers report none under 50 ms. */
  hold: number;
  /** When the figures were last changed, from the control's use. */
  drawn: number;
}

/** Watches from the next use of a control until the page has stopped changing. */
function watch(page: Page): Promise<Aftermath> {
  return page.evaluate(
    (quiet) =>
      new Promise<Aftermath>((resolve) => {
        const seen = { hold: 0, drawn: 0, start: 0, timer: 0 };
        const lead = document.querySelector(".explorer-lead, .lead-figures");
        const tasks = new PerformanceObserver((list) => {
          seen.hold = Math.max(seen.hold, ...list.getEntries().map(({ duration }) => duration));
        });
        const changes = new MutationObserver((records) => {
          if (records.some(({ target }) => lead?.contains(target))) seen.drawn = performance.now() - seen.start;
          clearTimeout(seen.timer);
          seen.timer = window.setTimeout(() => {
            for (const observer of [tasks, changes]) observer.disconnect();
            resolve(seen);
          }, quiet);
        });
        for (const type of ["click", "input"])
          addEventListener(type, () => (seen.start ||= performance.now()), { capture: true, once: true });
        tasks.observe({ type: "longtask" });
        changes.observe(document.documentElement, {
          subtree: true,
          childList: true,
          attributes: true,
          characterData: true,
        });
      }),
    QUIET_MS,
  );
}

async function slowestFrame(page: Page, [selector, first, ...further]: Step): Promise<number> {
  let slowest = await operate(page, selector, first);
  for (const value of further) slowest = Math.max(slowest, await operate(page, selector, value));
  return slowest;
}

type Use = Aftermath & { answer: number };

async function visit(page: Page, address: string, steps: Step[]): Promise<Use[]> {
  await open(page, address);
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  const uses: Use[] = [];
  for (const step of steps) {
    const [{ hold, drawn }, answer] = await Promise.all([watch(page), slowestFrame(page, step)]);
    uses.push({ answer, drawn, hold: Math.max(hold, answer) });
  }
  await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  return uses;
}

async function slowedControls(page: Page, site: string): Promise<void> {
  for (const [label, address, steps] of CONTROLS) {
    const visits: Use[][] = [];
    while (visits.length < VISITS) visits.push(await visit(page, site + address, steps));
    // Each use is the median of its visits, since another thread can double any one timing. The slowest use counts.
    const slowest = (part: keyof Use): number =>
      max(transpose<Use>(visits), (uses) => median(uses, (use) => use[part])) ?? 0;
    const details = [
      `worst timing ${figure(max(visits.flat(), ({ hold }) => hold) ?? 0)} ms`,
      ...(slowest("drawn") > 0 && steps.every(({ length }) => length < 3)
        ? [`pictures drawn by ${figure(slowest("drawn"))} ms`]
        : []),
    ];
    report(`Longest hold, ${label}`, slowest("hold"), "ms", { atMost: 100 }, details.join(", "));
  }
}

/** Each control with the processor slowed four times, from its first use on a fresh page. */
export const benchSlowed = (): Promise<void> => inBrowser(slowedControls);

import type { AddressInfo } from "node:net";
import { chromium, type Page } from "@playwright/test";
import { max, median, range } from "d3-array";
import { LOOPBACK, serve } from "../../lib/site/serve";
import { launchOptions } from "../chromium";
import { SITE } from "../paths";
import { report } from "./report";

export const SLIDER = 'input[aria-label="House size slider"]';
export const SCRUBBER = 'input[aria-label="Census"]';

/** Milliseconds from operating a control, at the start of a frame, until that frame is painted. */
export function operate(page: Page, selector: string, value?: number): Promise<number> {
  return page.locator(selector).evaluate(
    (control: HTMLInputElement, wanted) =>
      new Promise<number>((resolve) =>
        requestAnimationFrame(() => {
          const start = performance.now();
          if (wanted === undefined) control.click();
          else {
            // React ignores a value set through the element itself.
            Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value")?.set?.call(control, wanted);
            control.dispatchEvent(new Event("input", { bubbles: true }));
          }
          const { port1, port2 } = new MessageChannel();
          port1.addEventListener("message", () => resolve(performance.now() - start));
          port1.start();
          port2.postMessage(0);
        }),
      ),
    value,
  );
}

export async function open(page: Page, address: string): Promise<void> {
  await page.goto(address);
  await page.locator("html.ready").waitFor();
  await page.waitForTimeout(600);
}

async function sliderSteps(page: Page, site: string): Promise<void> {
  for (const address of ["census-2020-hill.html", "census-2020-hamilton.html", "election-2000.html?method=hill"]) {
    await open(page, site + address);
    const times: number[] = [];
    for (const house of range(436, 536)) times.push(await operate(page, SLIDER, house));
    if (!(await page.locator("h1").textContent())?.includes("535")) throw new Error("The slider had no effect.");
    report(`Slider step, ${address}`, median(times) ?? 0, "ms", { atMost: 16 });
  }
}

const SHIFTED = [
  "index.html",
  "census-2020-hill.html",
  "census-1870-webster.html?house=300&view=tiles",
  "election-1876.html?method=webster",
  "case-1876.html",
  "methods.html",
  "lab.html?census=2020",
];

async function layoutShift(page: Page, site: string): Promise<void> {
  for (const width of [1280, 360]) {
    await page.setViewportSize({ width, height: 800 });
    const shifts: number[] = [];
    for (const address of SHIFTED) {
      await open(page, site + address);
      shifts.push(
        await page.evaluate(() => {
          const observer = new PerformanceObserver(() => undefined);
          observer.observe({ type: "layout-shift", buffered: true });
          return observer
            .takeRecords()
            .reduce((total, entry) => total + (entry as PerformanceEntry & { value: number }).value, 0);
        }),
      );
    }
    const worst = max(shifts) ?? 0;
    report(
      `Layout shift at ${width} px, worst of ${SHIFTED.length} pages`,
      worst,
      "",
      { atMost: 0.05 },
      worst > 0 ? SHIFTED[shifts.indexOf(worst)] : "",
    );
  }
}

/** Serves the built site to a fresh Chromium, for the length of some measurements. */
export async function inBrowser(...measures: ((page: Page, site: string) => Promise<void>)[]): Promise<void> {
  const server = await serve(SITE, 0);
  const browser = await chromium.launch(launchOptions());
  try {
    const site = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
    console.log(`  Chromium ${browser.version()}`);
    for (const measure of measures) await measure(page, site);
  } finally {
    await browser.close();
    server.close();
  }
}

export const benchBrowser = (): Promise<void> => inBrowser(sliderSteps, layoutShift);

import type { Browser, Page } from "@playwright/test";
import { max, median, range, sum } from "d3-array";
import { inBrowser, load, newPage, slowDown } from "./browser";
import { report } from "./report";

const ADDRESSES = [
  "index.html",
  "census-1870-webster.html?house=300",
  "election-1876.html?method=webster",
  "congress-36.html?enslaved=0",
  "case-1876.html?method=dean",
  "what-if.html?enslaved=0",
  "lab.html?census=2020",
];
const VISITS = 3;
const SLOW_NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };

/** What the browser has recorded of one type since the page began to load. */
const entriesOf = (page: Page, type: string): Promise<{ startTime: number; value?: number }[]> =>
  page.evaluate((wanted) => {
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type: wanted, buffered: true });
    return observer.takeRecords().map((entry) => entry.toJSON());
  }, type);

/** A first visit, on a slow network and a slowed processor. */
async function visit(browser: Browser, address: string, width: number): Promise<{ paint: number; shift: number }> {
  const page = await newPage(browser, width);
  const session = await slowDown(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", SLOW_NETWORK);
  await load(page, address);
  const [paints, shifts] = [await entriesOf(page, "largest-contentful-paint"), await entriesOf(page, "layout-shift")];
  await page.close();
  return { paint: (paints.at(-1)?.startTime ?? Number.NaN) / 1000, shift: sum(shifts, ({ value }) => value) };
}

export const benchLoading = (): Promise<void> =>
  inBrowser(async (browser, site) => {
    const shifts: number[] = [];
    for (const address of ADDRESSES) {
      const visits = [];
      for (const _ of range(VISITS)) visits.push(await visit(browser, site + address, 1280));
      report(`Largest paint, ${address}`, median(visits, ({ paint }) => paint) ?? 0, "s", { atMost: 2.5 });
      const phone = await visit(browser, site + address, 360);
      shifts.push(max([...visits, phone], ({ shift }) => shift) ?? 0);
    }
    const worst = max(shifts) ?? 0;
    report(
      "Layout shift, worst page at two widths",
      worst,
      "",
      { atMost: 0.05 },
      worst > 0 ? ADDRESSES[shifts.indexOf(worst)] : "",
    );
  });

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { type Browser, type CDPSession, chromium, type Page } from "@playwright/test";
import { splitAddress } from "../../lib/publish";
import { listFiles } from "../../lib/site/built-site";
import { LOOPBACK } from "../../lib/site/serve";
import { launchOptions } from "../chromium";
import { SITE } from "../paths";

export async function load(page: Page, address: string): Promise<void> {
  await page.goto(address);
  await page.locator("html.ready").waitFor();
  await page.waitForTimeout(600);
}

export async function slowDown(page: Page): Promise<CDPSession> {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  return session;
}

const TYPES: Record<string, string> = {
  html: "text/html",
  css: "text/css",
  js: "text/javascript",
  svg: "image/svg+xml",
};

/** Serves the built site gzipped, as a web host would, to a fresh Chromium, for the length of a measurement. */
export async function inBrowser(measure: (browser: Browser, site: string) => Promise<void>): Promise<void> {
  const files = new Set(listFiles(SITE));
  const server = createServer(({ url = "" }, response) => {
    const file = splitAddress(url).path.slice(1);
    if (!files.has(file)) return response.writeHead(404).end();
    response.writeHead(200, {
      "content-type": TYPES[extname(file).slice(1)] ?? "text/plain",
      "content-encoding": "gzip",
    });
    return response.end(gzipSync(readFileSync(join(SITE, file))));
  });
  await once(server.listen(0, LOOPBACK), "listening");
  const browser = await chromium.launch(launchOptions());
  try {
    console.log(`  Chromium ${browser.version()}`);
    await measure(browser, `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
  } finally {
    await browser.close();
    server.close();
  }
}

export const newPage = (browser: Browser, width = 1280): Promise<Page> =>
  browser.newPage({ viewport: { width, height: 900 } });

import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles, MANIFEST, type Manifest } from "../../lib/site/built-site";
import { FONTS_FIRST } from "./early-script";

const KEPT_FOLDERS = ["_next", "assets", "downloads"];

/** Moves every page to a flat name at the top, where its relative links and scripts work from any place. */
export function flatten(site: string, edition: string): Manifest {
  const pages = listFiles(site).filter((file) => file.endsWith(".html") && !file.startsWith("_"));
  for (const page of pages) {
    const html = readFileSync(join(site, page), "utf8");
    rmSync(join(site, page));
    writeFileSync(
      join(site, page.replaceAll("/", "-")),
      html.replace("<head>", () => `<head>${FONTS_FIRST}`),
    );
  }
  renameSync(join(site, "missing.html"), join(site, "404.html"));
  for (const entry of readdirSync(site)) {
    const isPage = entry.endsWith(".html") && !entry.startsWith("_");
    if (!isPage && !KEPT_FOLDERS.includes(entry)) rmSync(join(site, entry), { recursive: true });
  }
  // Without this file GitHub Pages hides _next.
  writeFileSync(join(site, ".nojekyll"), "");
  const manifest = { edition, files: listFiles(site) };
  writeFileSync(join(site, MANIFEST), JSON.stringify(manifest));
  return manifest;
}

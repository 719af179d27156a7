import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { escapeMarkup } from "../publish";

export class SiteError extends Error {
  override readonly name = "SiteError";
}

/** Marks a folder as written by the atlas, and lists what was written there. */
export const MANIFEST = "atlas-export.json";

export interface Manifest {
  edition: string;
  files: string[];
}

/** Every file below a folder, sorted, with forward slashes. */
export function listFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}

export function parseManifest(text: string): Manifest | null {
  try {
    const manifest = JSON.parse(text);
    return Array.isArray(manifest?.files) ? manifest : null;
  } catch {
    return null;
  }
}

export function readManifest(folder: string): Manifest | null {
  const file = join(folder, MANIFEST);
  return existsSync(file) ? parseManifest(readFileSync(file, "utf8")) : null;
}

/** Refuses a site that is missing, or was built from other data than the commands would use. */
export function requireBuilt(site: string, edition: string): void {
  const built = readManifest(site)?.edition;
  if (built === edition) return;
  const cause = built
    ? `The site was built from edition ${built}, but the data is now ${edition}`
    : "The site has not been built";
  throw new SiteError(`${cause}. Run "npm run build" first.`);
}

export const NOT_FOUND_PAGE = "404.html";

/** The page that is not found is served at any depth, so its links and styles must be told where the site is. */
export const basedAt = (html: string, folder: string): string =>
  html.replace("<head>", () => `<head><base href="${escapeMarkup(folder)}">`);

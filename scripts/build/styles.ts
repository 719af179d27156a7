import { join } from "node:path";
import { build } from "esbuild";
import { listFiles } from "../../lib/site/built-site";
import { ROOT } from "../paths";
import { BROWSERS } from "./one-file";

/** Imports every sheet under app/, the shared ones first. As one stylesheet they are one request, and not thirty. */
export function allStyles(): string {
  const sheets = listFiles(join(ROOT, "app")).filter((file) => file.endsWith(".css"));
  const isShared = (file: string): boolean => file.startsWith("_styles/");
  return [...sheets.filter(isShared), ...sheets.filter((file) => !isShared(file))]
    .map((file) => `@import "../app/${file}";\n`)
    .join("");
}

/** A stylesheet with all that it imports, in base64, for one-file pages. */
export async function bundleStyles(file: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(ROOT, file)],
    bundle: true,
    minify: true,
    write: false,
    target: BROWSERS,
  });
  return btoa(outputFiles[0]?.text ?? "");
}

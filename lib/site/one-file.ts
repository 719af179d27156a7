import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import { type Bundle, bundleFile, EMBEDDED_FILE, type OneFile, oneFileHtml } from "../publish";

/** Renders a page as one file, with the same bundle that the built site's "Save as one file" loads. */
export function renderOneFile(site: string, content: OneFile): string {
  const bundle: Bundle = runInThisContext(readFileSync(join(site, bundleFile(content.page.kind)), "utf8"));
  const [, fonts = "", , styles = ""] = readFileSync(join(site, EMBEDDED_FILE), "utf8").split('"');
  return oneFileHtml(bundle, { fonts, styles }, content);
}

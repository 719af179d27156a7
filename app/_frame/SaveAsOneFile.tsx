import type { ReactNode } from "react";
import { type Bundle, bundleFile, oneFileHtml, scenarioStem } from "@/lib/publish";
import { loadAsset, loadEmbedded } from "../_figures/assets";
import { SaveButton } from "../_figures/SaveButton";
import { saveFile } from "../_figures/save";
import { publishedFolder, usePage } from "../_state/page-context";
import { useScenario } from "../_state/scenario";

export function SaveAsOneFile(): ReactNode {
  const info = usePage();
  const { page, query } = useScenario();
  async function save(): Promise<void> {
    const [embedded] = await Promise.all([loadEmbedded(), loadAsset(bundleFile(page.kind))]);
    const { atlasBundle } = globalThis as unknown as { atlasBundle: Bundle };
    const html = oneFileHtml(atlasBundle, embedded, { page, props: info.props, query, folder: publishedFolder(info) });
    saveFile(`${scenarioStem(page, query)}.html`, html, "text/html");
  }
  return <SaveButton label="Save as one file" save={save} />;
}

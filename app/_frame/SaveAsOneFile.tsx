import type { ReactNode } from "react";
import { scenarioStem } from "@/lib/publish";
import { loadOneFileWriter } from "../_figures/assets";
import { SaveButton } from "../_figures/SaveButton";
import { saveFile } from "../_figures/save";
import { publishedFolder, usePage } from "../_state/page-context";
import { useScenario } from "../_state/scenario";

export function SaveAsOneFile(): ReactNode {
  const info = usePage();
  const { page, query } = useScenario();
  async function save(): Promise<void> {
    const write = await loadOneFileWriter(page.kind);
    const html = write({ page, props: info.props, query, folder: publishedFolder(info) });
    saveFile(`${scenarioStem(page, query)}.html`, html, "text/html");
  }
  return <SaveButton label="Save as one file" save={save} />;
}

import { editionOf, readReleasedRecord } from "../lib/db/read-record";
import { addRelease } from "../lib/db/releases";
import { releasedEdition } from "../lib/history";
import { RELEASED } from "../lib/publish/project";
import { DATA, VERSION } from "./paths";
import { runCommand, UsageError } from "./refusals";

await runCommand(() => {
  const note = process.argv.slice(2).join(" ").trim();
  if (!note) throw new UsageError('Say what the edition brings: npm run release -- "One sentence."');
  const [tables, edition] = [readReleasedRecord(DATA), editionOf(DATA, VERSION)];
  const listed = tables.editions.map(({ released, date, note }) => ({ id: released, date, note }));
  const same = releasedEdition(listed, edition);
  if (same) throw new UsageError(`These data are already released, as edition ${same.id}.`);
  addRelease(DATA, tables, { id: edition, date: RELEASED, note });
  console.log(`Listed edition ${edition}. Commit data/, and build again so that the site lists it.`);
});

import { cpus } from "node:os";
import { benchBuild, benchWeight } from "./bench/build";
import { benchControls, benchSliders } from "./bench/controls";
import { benchElections, benchEngine } from "./bench/engine";
import { benchHistory } from "./bench/history";
import { benchFile, benchLab } from "./bench/lab";
import { benchLoading } from "./bench/loading";
import { runCommand, UsageError } from "./refusals";

// The build comes first, as the other parts measure what it writes.
const PARTS = {
  build: benchBuild,
  weight: benchWeight,
  engine: benchEngine,
  elections: benchElections,
  history: benchHistory,
  loading: benchLoading,
  controls: benchControls,
  sliders: benchSliders,
  file: benchFile,
  lab: benchLab,
};

await runCommand(async () => {
  const asked = process.argv.slice(2);
  const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown)
    throw new UsageError(`There is no benchmark called "${unknown}". Choose among ${Object.keys(PARTS).join(", ")}.`);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  for (const [name, bench] of Object.entries(PARTS)) {
    if (asked.length > 0 && !asked.includes(name)) continue;
    console.log(`\n${name}`);
    await bench();
  }
});

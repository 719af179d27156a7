import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../paths";
import { UsageError } from "../refusals";

export function runNext(args: string[]): void {
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1" };
  const { status, signal, error } = spawnSync(
    process.execPath,
    [join(ROOT, "node_modules/next/dist/bin/next"), ...args],
    {
      cwd: ROOT,
      env,
      stdio: "inherit",
    },
  );
  if (error) throw error;
  if (signal)
    throw new UsageError(`"next ${args[0]}" was killed by ${signal}. The machine may have run out of memory.`);
  if (status) throw new UsageError(`"next ${args[0]}" failed; its own message is above.`);
}

import { expect, onTestFinished, test, vi } from "vitest";
import { runNext } from "@/scripts/build/next";
import { scratch } from "../support/scratch";

test("a Next build that is killed by a signal is a failure", () => {
  const folder = scratch({ "die.cjs": 'process.kill(process.pid, "SIGKILL");' });
  vi.stubEnv("NODE_OPTIONS", `--require ${JSON.stringify(`${folder}/die.cjs`)}`);
  onTestFinished(() => vi.unstubAllEnvs());
  expect(() => runNext(["build"])).toThrow("was killed by SIGKILL");
});

import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { range } from "d3-array";
import hareNiemeyer from "hare-niemeyer";
import sainteLague from "sainte-lague";
import { apportion, sweep } from "../../lib/apportion";
import { censusOf, findCensus, findElection, outcomeSteps } from "../../lib/history";
import { finish } from "../../lib/steps";
import { loadAtlas } from "../cli/record";
import { ROOT } from "../paths";
import { figure, race, report } from "./report";

// This package prints a worked example when it is loaded.
const { log } = console;
console.log = () => undefined;
const { hamilton, huntingtonHill, webster } = await import("apportionment");
console.log = log;

/** Given a table, a function from a house size to seats. Putting the table into a peer's own form is not timed. */
type Peer = (populations: number[]) => (house: number) => number[] | undefined;

const keyed =
  (solve: typeof sainteLague): Peer =>
  (populations) => {
    const votes = Object.fromEntries(populations.map((population, unit) => [`unit ${unit}`, population]));
    return (house) => Object.values(solve(votes, house));
  };

const PEERS: Record<string, Record<string, Peer>> = {
  webster: {
    apportionment: (populations) => (house) => webster(populations, house).exact?.apportionment,
    "sainte-lague": keyed(sainteLague),
  },
  hill: { apportionment: (populations) => (house) => huntingtonHill(populations, house).exact?.apportionment },
  hamilton: {
    apportionment: (populations) => (house) => hamilton(populations, house).apportionment,
    "hare-niemeyer": keyed(hareNiemeyer),
  },
};

/** Seeded, and skewed like real populations: from 10,000 to 10,000,000. */
function synthetic(units: number): number[] {
  let state = 1790;
  return Array.from({ length: units }, () => {
    state = (state * 48271) % 2147483647;
    return Math.round(10 ** (4 + (3 * state) / 2147483647));
  });
}

const duration = (ms: number): string => (ms < 1 ? `${figure(ms * 1000)} µs` : `${figure(ms)} ms`);

/** `ours` hands over the seats at each size. `sainte-lague` is left out where it would take minutes. */
function compare(
  label: string,
  method: string,
  populations: number[],
  sizes: number[],
  atLeast: number,
  ours: (take: (seats: readonly number[] | null) => void) => void,
): void {
  const answers: number[][] = [];
  ours((seats) => answers.push([...(seats ?? [])]));
  const peers = Object.entries(PEERS[method] ?? {})
    .filter(([name]) => name === "apportionment" || populations.length < 1000)
    .map(([name, peer]) => ({ name, solve: peer(populations) }));
  for (const { name, solve } of peers)
    deepStrictEqual(sizes.map(solve), answers, `${name} disagrees on ${label}, ${method}`);
  let read = 0;
  const take = (seats: readonly number[] | null | undefined): void => {
    read += seats?.[0] ?? 0;
  };
  const [own = 0, ...theirs] = race(
    () => ours(take),
    ...peers.map(({ solve }) => () => {
      for (const house of sizes) take(solve(house));
    }),
  );
  if (read === 0) throw new Error("No seats were read.");
  const detail = [`ours ${duration(own)}`, ...peers.map(({ name }, at) => `${name} ${duration(theirs[at] ?? 0)}`)].join(
    ", ",
  );
  report(`${label}, ${method}`, Math.min(...theirs) / own, "×", { atLeast }, detail);
}

function peakMegabytes(method: string, populations: number[]): number {
  const script = `import { readFileSync } from "node:fs"; import { apportion } from "./dist/index.js";
    apportion(JSON.parse(readFileSync(0, "utf8")), 1e6, "${method}");
    // Linux carries the parent's peak into a child's maxRSS, so the child's own is read where there is one.
    let status = ""; try { status = readFileSync("/proc/self/status", "utf8"); } catch {}
    console.log(/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);`;
  return (
    Number(
      execFileSync(process.execPath, ["--input-type=module", "-e", script], {
        cwd: ROOT,
        input: JSON.stringify(populations),
      }),
    ) / 1000
  );
}

export function benchEngine(): void {
  const states = findCensus(loadAtlas(), 2020).states.map(({ apportionment }) => apportionment);
  const [thousand, large] = [synthetic(1000), synthetic(10_000)];
  for (const [method, atLeast] of Object.entries({ webster: 3, hill: 3, hamilton: 5 })) {
    compare("2020 at 435 seats", method, states, [435], atLeast, (take) => take(apportion(states, 435, method).seats));
  }
  for (const method of ["webster", "hill"]) {
    compare("Every size from 50 to 2,000", method, states, range(50, 2001), 30, (take) =>
      sweep(states, [50, 2000], method, {}, (_, seats) => take(seats)),
    );
    compare("10,000 units, 1,000,000 seats", method, large, [1e6], 4, (take) =>
      take(apportion(large, 1e6, method).seats),
    );
    const [small = 0, middle = 0] = race(
      ...[thousand, large].map((table) => () => apportion(table, 100 * table.length, method)),
    );
    report(`  cost of 10,000 units over 1,000, ${method}`, middle / small, "×", { atMost: 15 });
    report(`  peak memory of the whole process, ${method}`, peakMegabytes(method, large), "MB", { atMost: 150 });
  }
  console.log("  Every answer agreed with every peer’s.");
}

export function benchElections(): void {
  const atlas = loadAtlas();
  for (const [year, method] of [
    [2000, "hill"],
    [2020, "webster"],
    [1796, "jefferson"],
    [1820, "webster"],
  ] as const) {
    const election = findElection(atlas, year);
    const [time = 0] = race(() => finish(outcomeSteps(election, censusOf(atlas, election), { method }, 11_036)));
    report(`${year} at every size to 11,036, ${method}`, time, "ms", { atMost: 200 });
  }
}

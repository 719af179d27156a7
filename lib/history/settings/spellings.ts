import { ApportionError, type Fraction, type Method, parseFraction, recover, resolveMethod } from "../../apportion";

// How settings' values are read, and the one way in which each is written. A reader gives null or NaN for a bad value.

export const ENACTED = "enacted";

export function readNumber(value: string | number): number {
  const text = String(value).trim();
  return /^(\d{1,15}|\d{1,3}(,\d{3}){1,4})(\.\d{1,4})?$/.test(text) ? Number(text.replaceAll(",", "")) : Number.NaN;
}

export function spellNumber(value: string): string | null {
  const number = readNumber(value);
  return Number.isNaN(number) ? null : String(number);
}

export const readWord = (value: string | number): string => String(value).trim().toLowerCase();

export function splitList(value: string | number): string[] {
  return [
    ...new Set(
      String(value)
        .toUpperCase()
        .split(/[\s,+]+/)
        .filter(Boolean),
    ),
  ];
}

/** "NE:1,068,539,ia:5" as [["IA", "5"], ["NE", "1,068,539"]]. Null unless every item has both parts. */
export function readPairs(value: string | number): [code: string, value: string][] | null {
  const pairs: [string, string][] = [];
  const items = String(value)
    .replace(/^[\s,;]+|[\s,;]+$/g, "")
    .split(/[\s,;+]+(?=[a-z]+\s*[:=])/i);
  for (const item of items) {
    const [, code, text] = /^([a-z]+)\s*[:=]\s*([^:=]+)$/i.exec(item) ?? [];
    if (!code || !text) return null;
    pairs.push([code.toUpperCase(), readWord(text)]);
  }
  return pairs.sort(([a], [b]) => Number(a > b) - Number(a < b));
}

export function spellPairs(value: string, spell: (text: string) => string | null): string | null {
  const pairs = readPairs(value)?.map(([code, text]) => [code, spell(text)]);
  return pairs?.every(([, text]) => text !== null) ? pairs.map((pair) => pair.join(":")).join(",") : null;
}

/** A decimal if six places hold it, and otherwise a fraction in its lowest terms. */
function spellFraction({ n, d }: Fraction): string {
  return 1_000_000n % d === 0n ? String(Number(n) / Number(d)) : `${n}/${d}`;
}

export function readWeight(value: string | number): Fraction | null {
  const weight = parseFraction(value);
  return weight && weight.n >= 0n && weight.n <= weight.d && weight.d <= 1_000_000n ? weight : null;
}

export function spellWeight(value: string): string | null {
  const weight = readWeight(value);
  return weight && spellFraction(weight).replace(/^0\.6$/, "3/5");
}

export function knownMethod(value: string): Method | null {
  return recover(
    () => resolveMethod(value),
    [ApportionError],
    () => null,
  );
}

/** The members of the three families that have names of their own. */
// biome-ignore format: one family a line
const NAMED_MEMBERS: Record<string, string> = {
  "stationary:0": "adams", "stationary:1/3": "danish", "stationary:0.5": "webster", "stationary:1": "jefferson",
  "power:-inf": "adams", "power:-1": "dean", "power:0": "hill", "power:1": "webster", "power:2": "quadratic", "power:inf": "jefferson",
  "stolarsky:-inf": "adams", "stolarsky:-1": "hill", "stolarsky:0": "logarithmic", "stolarsky:1": "identric", "stolarsky:2": "webster", "stolarsky:inf": "jefferson",
};

export function spellMethod(value: string): string | null {
  const id = knownMethod(value)?.id;
  const [, cap = "", family, written] = /^(capped-)?([a-z]+):(.+)$/.exec(id ?? "") ?? [];
  if (!written) return id ?? null;
  const parameter = parseFraction(written);
  const member = `${family}:${parameter ? spellFraction(parameter) : written}`;
  return cap + (NAMED_MEMBERS[member] ?? member);
}

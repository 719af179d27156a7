import { deviation, greatest, least, mean } from "d3-array";
import { apportion, at, DEBATED_METHODS, type Method, quotaViolations } from "../apportion";
import { bias, capitalise, counted, formatNumber, formatSigned, listOf, spell } from "../history";

/** A census cut down to what a comparison of methods needs, as every census travels in the page. */
export interface BareCensus {
  year: number;
  size: number;
  /** The method credited with its apportionment. */
  method: string | null;
  codes: string[];
  populations: number[];
}

export interface Lean {
  meanBias: number;
  standardError: number;
  /** Whom it favours. Null if the mean is within two standard errors of zero. */
  favours: "small" | "large" | null;
}

export interface Standing extends Lean {
  method: Method;
  years: { year: number; bias: number; outside: { code: string; quota: number; seats: number }[] }[];
}

export function leanOf(biases: number[]): Lean {
  const meanBias = mean(biases) ?? 0;
  const standardError = (deviation(biases) ?? 0) / Math.sqrt(biases.length);
  const side = meanBias > 0 ? "small" : "large";
  return { meanBias, standardError, favours: Math.abs(meanBias) > 2 * standardError ? side : null };
}

/** A method's bias and its breaches of quota at every census, in a House of the enacted size. */
export function standingOf(censuses: BareCensus[], method: Method): Standing {
  const years = censuses.map(({ year, size, codes, populations }) => {
    const { seats, quotas } = apportion(populations, size, method, { min: 1 });
    const violations = quotaViolations(populations, seats);
    const states = codes.map((code, unit) => ({
      code,
      population: at(populations, unit),
      quota: at(quotas, unit),
      seats: at(seats, unit),
    }));
    return { year, bias: bias(states), outside: states.filter((_, unit) => violations[unit]) };
  });
  return { method, years, ...leanOf(years.map((each) => each.bias)) };
}

export const formatBias = (value: number): string => formatSigned(value, (each) => formatNumber(each, 1));

export function describeLean({ phrase }: Method, { meanBias, favours }: Lean): string {
  if (!favours) return `Over all the censuses, ${phrase} shows no clear lean to small states or to large.`;
  const amount = `${formatNumber(Math.abs(meanBias), 1)}% ${favours === "small" ? "more" : "fewer"}`;
  return `On average, ${phrase} would have given small states ${amount} seats per person than large ones.`;
}

export function describeExtremes(standings: Standing[]): string {
  const [small, large] = [greatest, least].map(
    (pick) => pick(standings, (each: Standing) => each.meanBias)?.method.phrase,
  );
  return `${capitalise(small ?? "")} leans furthest to small states, and ${large} to large.`;
}

/** Which of the methods that Congress debated cannot be told from an unbiased one. */
export function describeEvenHanded(standings: Standing[]): string {
  const even = standings.filter(({ method, favours }) => !favours && DEBATED_METHODS.includes(method));
  if (even.length === 0) return "Every method that Congress debated leans one way or the other.";
  const figures = even.map(
    ({ method, meanBias, standardError }) =>
      `${method.phrase} (${formatBias(meanBias)}%, with a standard error of ${formatNumber(standardError, 1)})`,
  );
  return `Of the methods that Congress debated, ${listOf(figures)} ${even.length > 1 ? "show" : "shows"} no clear lean: ${even.length > 1 ? "each" : "its"} mean is within two standard errors of zero.`;
}

/** The state that the method ever put furthest from its quota, if it ever put one outside. */
export function worstBreach({
  years,
}: Standing): (Standing["years"][number]["outside"][number] & { year: number }) | undefined {
  const all = years.flatMap(({ year, outside }) => outside.map((state) => ({ ...state, year })));
  return greatest(all, ({ seats, quota }) => Math.abs(seats - quota));
}

/** At how many censuses each method would have put some state outside its quota. */
export function describeBreaches(standings: Standing[]): string {
  const tallies = standings.map(({ method, years }) => ({
    method,
    count: years.filter(({ outside }) => outside.length > 0).length,
  }));
  const breaking = tallies.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count);
  const lucky = tallies.filter(({ method, count }) => count === 0 && method.kind === "divisor");
  const clauses = breaking.map(({ method, count }) => `${method.phrase} at ${spell(count)}`);
  const rest =
    lucky.length > 0
      ? ` The other divisor methods, ${listOf(lucky.map(({ method }) => method.name))}, could but never would have.`
      : "";
  return `Of the ${at(standings, 0).years.length} censuses, some state would have been outside its quota under ${listOf(clauses)}.${rest}`;
}

/** What a search for the Alabama paradox found. */
export const paradoxCount = (found: number, { phrase }: Method, year: number, sizes: [number, number]): string =>
  `${capitalise(counted(found, "paradox", "paradoxes"))} under ${phrase} in ${year}, from ${sizes.map((size) => formatNumber(size)).join(" to ")} seats.`;

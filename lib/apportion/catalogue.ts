import type { Rule } from "./rule";
import * as signposts from "./signposts";

export type Mechanism =
  | { kind: "divisor"; rule: Rule }
  /** Whole quotas first; spare seats by the rule's priority, or by remainder if there is no rule. */
  | { kind: "remainder"; rule: Rule | null }
  | { kind: "quota"; rule: Rule }
  | { kind: "exact"; rule: null };

export type Method = Mechanism & {
  id: string;
  /** For a column heading: "Webster". */
  name: string;
  /** For a sentence: "Webster’s method". */
  phrase: string;
  aliases: readonly string[];
  /** The rule in a line. */
  gist: string;
};

/** What a method's own page says of it. `sources` are ids in data/sources.csv. */
export interface MethodNotes {
  /** TeX. For a divisor method, the signpost. */
  formula: string;
  /** What the formula's parts are, where it is no signpost. */
  reading?: string;
  origin: string;
  sources: string[];
  /** What it makes as small as possible, in words and, where there is one, as a sum in TeX. */
  minimises: string;
  objective?: string;
}

/** Only the build reads the notes. The site's bundler folds this to false, and so drops them from every page's script. */
const WITH_NOTES = typeof window === "undefined";

const offsetRule = (n: bigint, d: bigint): Rule => signposts.stationary({ n, d });
const divisor = (rule: Rule): Mechanism => ({ kind: "divisor", rule: rule.tabulated() });

/** The named methods. An entry is all that one needs: its pages, controls and stored results follow from it. */
export const CATALOGUE: readonly (Method & { notes: MethodNotes | false })[] = [
  {
    id: "adams",
    name: "Adams",
    phrase: "Adams’s method",
    aliases: ["smallest divisors"],
    ...divisor(offsetRule(0n, 1n)),
    gist: "Divide every population by one number, and round every fraction up.",
    notes: WITH_NOTES && {
      formula: "d(k) = k",
      origin:
        "John Quincy Adams, the former president, proposed it in 1832 as a representative from Massachusetts. It is Jefferson’s method turned over.",
      sources: ["caulfield-adams"],
      minimises:
        "It makes the greatest number of people per seat in any state as small as possible, so that the worst-served state does as well as it can.",
      objective: "\\max_i \\frac{p_i}{a_i}",
    },
  },
  {
    id: "dean",
    name: "Dean",
    phrase: "Dean’s method",
    aliases: ["harmonic mean"],
    ...divisor(signposts.harmonic),
    gist: "Divide every population by one number, and round to whichever brings its people per seat nearer that number.",
    notes: WITH_NOTES && {
      formula: "d(k) = \\frac{2k(k+1)}{2k+1}",
      origin:
        "It is named for James Dean, a professor of mathematics at the University of Vermont. Montana urged it on the courts after the census of 1990, and lost in the Supreme Court.",
      sources: ["ams-names", "montana-1992"],
      minimises: "Between any two states, no transfer of a seat can narrow the difference in people per seat.",
      objective: "\\left| \\frac{p_i}{a_i} - \\frac{p_j}{a_j} \\right|",
    },
  },
  {
    id: "hill",
    name: "Hill",
    phrase: "the Huntington-Hill method",
    aliases: ["Huntington-Hill", "equal proportions"],
    ...divisor(signposts.geometric),
    gist: "Divide every population by one number, and round at the geometric mean: 1.41, 2.45, 3.46 and so on.",
    notes: WITH_NOTES && {
      formula: "d(k) = \\sqrt{k(k+1)}",
      origin:
        "Joseph Hill of the Census Bureau proposed it. Edward Huntington corrected his procedure and named it the method of equal proportions. A committee of the National Academy of Sciences recommended it, and the act of 1941 made it the standing law.",
      sources: ["caulfield-hill", "montana-1992", "act-1941"],
      minimises:
        "Between any two states, no transfer of a seat can narrow the percentage difference in people per seat. That comes to the same as making this sum smallest.",
      objective: "\\sum_i \\frac{(a_i - q_i)^2}{a_i}",
    },
  },
  {
    id: "webster",
    name: "Webster",
    phrase: "Webster’s method",
    aliases: ["Sainte-Laguë", "major fractions"],
    ...divisor(offsetRule(1n, 2n)),
    gist: "Divide every population by one number, and round to the nearest whole seat.",
    notes: WITH_NOTES && {
      formula: "d(k) = k + \\tfrac{1}{2}",
      origin:
        "Daniel Webster proposed it in 1832. Walter Willcox pressed it on Congress in 1910 as the rule of a seat for every major fraction. For sharing seats among parties it bears the name of Sainte-Laguë, who described it in the same year.",
      sources: ["caulfield-webster", "house-report-1911", "wikipedia-highest-averages"],
      minimises:
        "Between any two states, no transfer of a seat can narrow the difference in seats per person. That comes to the same as making the Sainte-Laguë index smallest.",
      objective: "\\sum_i \\frac{(a_i - q_i)^2}{q_i}",
    },
  },
  {
    id: "jefferson",
    name: "Jefferson",
    phrase: "Jefferson’s method",
    aliases: ["D’Hondt", "greatest divisors"],
    ...divisor(offsetRule(1n, 1n)),
    gist: "Divide every population by one number, and drop every fraction.",
    notes: WITH_NOTES && {
      formula: "d(k) = k + 1",
      origin:
        "Thomas Jefferson argued for a common divisor in 1792, when he advised Washington to veto the first apportionment bill. For sharing seats among parties it bears the name of D’Hondt, who described it in 1878.",
      sources: ["veto-1792-note", "jefferson-1792", "wikipedia-highest-averages"],
      minimises:
        "It makes the least number of people per seat in any state as large as possible, the guaranteed first seat aside.",
      objective: "\\max_i \\frac{a_i}{p_i}",
    },
  },
  {
    id: "hamilton",
    name: "Hamilton",
    phrase: "Hamilton’s method",
    aliases: ["Vinton", "largest remainders", "Hare-Niemeyer"],
    kind: "remainder",
    rule: null,
    gist: "Give each state the whole part of its exact share, and the spare seats to the largest fractions.",
    notes: WITH_NOTES && {
      formula: "r_i = q_i - \\lfloor q_i \\rfloor",
      reading: "A state’s remainder is its quota q less the whole part. The largest remainders win the spare seats.",
      origin:
        "Alexander Hamilton described it in 1792, defending the bill that Washington then vetoed. Congress enacted it in 1850, in a law sponsored by Representative Vinton, and while it was the law it was known as Vinton’s method.",
      sources: ["hamilton-1792", "montana-1992", "act-1850"],
      minimises: "It makes the total distance between seats and quotas as small as possible.",
      objective: "\\sum_i |a_i - q_i|",
    },
  },
  {
    id: "lowndes",
    name: "Lowndes",
    phrase: "Lowndes’s method",
    aliases: [],
    kind: "remainder",
    rule: offsetRule(0n, 1n),
    gist: "Give each state the whole part of its exact share, and the spare seats to those with most people per seat.",
    notes: WITH_NOTES && {
      formula: "r_i = \\frac{p_i}{\\lfloor q_i \\rfloor}",
      reading:
        "A state ranks by its population p over the whole part of its quota q: its people per seat if it gets no spare seat.",
      origin: "Representative William Lowndes of South Carolina proposed it in 1822.",
      sources: ["comap-lowndes"],
      minimises:
        "Among apportionments that stay within quota, it makes the greatest number of people per seat in any state as small as possible.",
      objective: "\\max_i \\frac{p_i}{a_i}",
    },
  },
  {
    id: "danish",
    name: "Danish",
    phrase: "the Danish method",
    aliases: [],
    ...divisor(offsetRule(1n, 3n)),
    gist: "Divide every population by one number, and round up from one third.",
    notes: WITH_NOTES && {
      formula: "d(k) = k + \\tfrac{1}{3}",
      origin:
        "It is usually written with the divisors 1, 4, 7, 10 and so on. Despite the name, Denmark shares seats among parties by other rules. A later step places each party’s seats among constituencies by a further divisor method, though the account read does not give its divisors. The atlas has no source for who first proposed it.",
      sources: ["seatdist", "lijphart-denmark"],
      minimises:
        "It makes smallest the squared gaps between seats and quotas, as Webster’s method does, but with every quota raised by a sixth of a seat. That matters most to small states.",
      objective: "\\sum_i \\frac{(a_i - q_i - \\frac{1}{6})^2}{q_i}",
    },
  },
  {
    id: "quadratic",
    name: "Quadratic",
    phrase: "the quadratic-mean method",
    aliases: ["quadratic mean"],
    ...divisor(signposts.powerMean({ n: 2n, d: 1n })),
    gist: "Divide every population by one number, and round at the quadratic mean: 1.58, 2.55, 3.54 and so on.",
    notes: WITH_NOTES && {
      formula: "d(k) = \\sqrt{\\frac{k^2 + (k+1)^2}{2}}",
      origin:
        "It is the next power mean after Dean’s, Hill’s and Webster’s, and is here to complete that family. The atlas has no source for who first proposed it.",
      sources: [],
      minimises:
        "It makes this sum smallest. The sum has no everyday meaning; it weighs seats above quota a little more heavily than Webster’s does.",
      objective: "\\sum_i \\frac{2a_i^3 + a_i}{q_i^2}",
    },
  },
  {
    id: "logarithmic",
    name: "Logarithmic",
    phrase: "the logarithmic-mean method",
    aliases: ["logarithmic mean"],
    ...divisor(signposts.logarithmic),
    gist: "Divide every population by one number, and round at the logarithmic mean: 1.44, 2.47, 3.48 and so on.",
    notes: WITH_NOTES && {
      formula: "d(k) = \\frac{1}{\\ln(1 + 1/k)}, \\quad d(0) = 0",
      origin: "It is also known as the Theil-Schrage method.",
      sources: ["seatdist"],
      minimises:
        "It makes smallest a measure from information theory: how far the seats diverge from the quotas, averaged over people.",
      objective: "\\sum_i q_i \\ln \\frac{q_i}{a_i}",
    },
  },
  {
    id: "identric",
    name: "Identric",
    phrase: "the identric-mean method",
    aliases: ["identric mean"],
    ...divisor(signposts.identric),
    gist: "Divide every population by one number, and round at the identric mean: 1.47, 2.48, 3.49 and so on.",
    notes: WITH_NOTES && {
      formula: "d(k) = \\frac{(k+1)^{k+1}}{e\\,k^k}",
      origin: "It is also known as the Agnew method, after Robert Agnew’s paper of 2008, and as the entropic method.",
      sources: ["seatdist"],
      minimises:
        "It makes smallest a measure from information theory: how far the seats diverge from the quotas, averaged over seats.",
      objective: "\\sum_i a_i \\ln \\frac{a_i}{q_i}",
    },
  },
  {
    id: "balinski-young",
    name: "Balinski-Young",
    phrase: "the Balinski-Young method",
    aliases: ["quota method"],
    kind: "quota",
    rule: offsetRule(1n, 1n),
    gist: "Give seats one at a time in Jefferson’s order, passing over any state that already has its exact share.",
    notes: WITH_NOTES && {
      formula: "\\max_i \\frac{p_i}{a_i + 1} \\;\\text{ where }\\; a_i < \\frac{t\\,p_i}{P}",
      reading:
        "Seat number t goes to the state with the largest population p over one more than its seats a, among those still below their share of t seats. Starting from one seat each is this atlas’s convention.",
      origin: "Balinski and Young published it as the quota method in 1975.",
      sources: ["ams-bibliography"],
      minimises:
        "It was built for two promises, not to minimise a measure: every state stays within its quota, and none loses a seat when the House grows. In a very small House, one seat for each state can use up the seats needed to keep the first.",
    },
  },
];

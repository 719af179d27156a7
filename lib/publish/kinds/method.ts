import { METHODS } from "../../apportion";
import { type Atlas, asOfEdition, capitalise, correctionsSince, findAct, reviseAcross } from "../../history";
import { type PageKind, singlePage } from "./kind";
import { everyMethod } from "./precomputed";

export const methodKind: PageKind = {
  name: "method",
  section: "methods",
  pages: () =>
    METHODS.map(({ id, name, phrase, aliases }) => ({
      name: `method-${id}`,
      params: { id },
      title: capitalise(phrase),
      description: `${capitalise(phrase)} of apportionment: its rule, its history and its record at every census.`,
      subject: id,
      search: [{ sort: "Method", label: aliases[0] ? `${name} (${aliases[0]})` : name, terms: [name, ...aliases] }],
    })),
  example: "method-webster.html",
};

/** Every census travels in the page, so each is cut down to its counts and its act's size and method. */
function comparisonProps(atlas: Atlas) {
  const { censuses, states } = atlas;
  return {
    censuses: censuses.map((census) => ({
      year: census.year,
      size: findAct(census).size,
      method: findAct(census).method,
      codes: census.states.map(({ code }) => code),
      populations: census.states.map(({ apportionment }) => apportionment),
    })),
    names: Object.fromEntries(states.map(({ code, name }) => [code, name])),
    moved: everyMethod(atlas).map(({ runs }) => runs.map((run) => run?.seatsMoved ?? 0)),
  };
}

export const methodsKind = singlePage(
  "methods",
  {
    name: "methods",
    title: "The methods compared",
    description:
      "The methods of apportionment compared: their rules, bias, quota violations and paradoxes, and why none is perfect.",
    keys: {
      census: { fallback: "1880", says: "paradoxes in the census of {}" },
      method: { fallback: "hamilton" },
      from: { fallback: "275", says: "from {} seats" },
      to: { fallback: "350", says: "to {} seats" },
      "divisor-method": { fallback: "jefferson", like: "method", says: "the dilemma under {}" },
      "quota-method": { fallback: "hamilton", like: "method", says: "the dilemma under {}" },
    },
    search: [{ sort: "Methods", terms: ["impossibility theorem", "Balinski", "Young", "bias", "paradox"] }],
  },
  {
    props(atlas) {
      const today = comparisonProps(atlas);
      const then = (edition: string): unknown => comparisonProps(asOfEdition(atlas, edition));
      return {
        ...today,
        ...reviseAcross(atlas.editions, today, then, (edition) => correctionsSince(atlas.censuses, edition)),
      };
    },
  },
);

export const glossaryKind = singlePage("methods", {
  name: "glossary",
  title: "Glossary",
  description:
    "The words of apportionment in plain terms: quota, divisor, redistricting, at large, pledged and others.",
  search: [{ sort: "Page", terms: ["definitions", "dictionary", "vocabulary"] }],
});

export const METHOD_KINDS: PageKind[] = [methodKind, methodsKind, glossaryKind];

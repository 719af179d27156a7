import { DEBATED_METHODS, EXACT, METHODS, type Method, resolveMethod } from "@/lib/apportion";
import { capitalise, ENACTED } from "@/lib/history";

/** A method where there is little room. */
export const shortName = (method: Method): string => (method.kind === "exact" ? "No rounding" : method.name);

export const methodOptions = (methods: readonly (Method | string)[]): { value: string; label: string }[] =>
  methods.map((method) => resolveMethod(method)).map((method) => ({ value: method.id, label: shortName(method) }));

export const ALL_METHOD_OPTIONS = methodOptions([...METHODS, EXACT]);

export const ENACTED_OPTION = { value: ENACTED, label: "As Congress did" };

/** The highest averages methods, largest remainders, and no rounding at all. */
export const DIVIDING_METHODS = [...METHODS.filter(({ id, kind }) => kind === "divisor" || id === "hamilton"), EXACT];

/** "Hill’s method", as the seven that Congress debated are called in menus. */
export const methodName = (method: Method): string =>
  DEBATED_METHODS.includes(method) ? `${method.name}’s method` : method.phrase;

/** The same, standing alone in a menu or a row. */
export const listedName = (method: Method): string =>
  capitalise(method.kind === "exact" ? shortName(method) : methodName(method));

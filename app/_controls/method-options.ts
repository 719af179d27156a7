import { DEBATED_METHODS, EXACT, METHODS, type Method, resolveMethod } from "@/lib/apportion";
import { ENACTED } from "@/lib/history";

export const methodOptions = (methods: readonly (Method | string)[]): { value: string; label: string }[] =>
  methods.map((method) => resolveMethod(method)).map(({ id, name }) => ({ value: id, label: name }));

export const ALL_METHOD_OPTIONS = methodOptions([...METHODS, EXACT]);

export const ENACTED_OPTION = { value: ENACTED, label: "As Congress did" };

/** The highest averages methods, and no rounding at all. */
export const DIVIDING_METHODS = [...METHODS.filter(({ kind }) => kind === "divisor"), EXACT];

/** "Hill’s method", as the seven that Congress debated are called in menus. */
export const methodName = (method: Method): string =>
  DEBATED_METHODS.includes(method) ? `${method.name}’s method` : method.phrase;

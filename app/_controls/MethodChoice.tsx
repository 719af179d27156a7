import type { ReactNode } from "react";
import { ApportionError, METHODS, type Method, resolveMethod } from "@/lib/apportion";
import { setQuery } from "../_state/query";
import { useQueryKey } from "../_state/scenario";
import { Choice } from "./Choice";
import { methodOptions } from "./method-options";

/** The method of METHODS that a query key names. */
export function useNamedMethod(queryKey: string, fallback: string): { method?: Method; problem?: string } {
  const asked = useQueryKey(queryKey) ?? fallback;
  try {
    const method = resolveMethod(asked);
    if (METHODS.includes(method)) return { method };
  } catch (error) {
    if (!(error instanceof ApportionError)) throw error;
  }
  return { problem: `“${asked}” is not one of the ${METHODS.length} methods. Choose one.` };
}

export function MethodChoice({
  queryKey,
  method,
  problem,
}: {
  queryKey: string;
  method?: Method;
  problem?: string;
}): ReactNode {
  return (
    <Choice
      label="Method"
      options={methodOptions(METHODS)}
      value={method?.id}
      problem={problem}
      onChange={(id) => setQuery({ [queryKey]: id })}
    />
  );
}

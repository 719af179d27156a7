import { ApportionError, METHODS, type Method, resolveMethod } from "@/lib/apportion";
import { useQueryKey } from "../_state/scenario";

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

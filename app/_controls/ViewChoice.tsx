import type { ReactNode } from "react";
import { setQuery, useAddress } from "../_state/query";
import { Choice } from "./Choice";

interface Props {
  label: string;
  queryKey: string;
  options: readonly { value: string; label: string }[];
  /** What is shown while the address names none of them. */
  usual: string;
  /** Choosing the usual one leaves it in the address. */
  keepsUsual?: boolean;
}

/** A switch inside a figure. It reads the address itself, as a control cannot wait for its figure to follow. */
export function ViewChoice({ queryKey, usual, keepsUsual, ...choice }: Props): ReactNode {
  const asked = useAddress()[queryKey];
  return (
    <Choice
      {...choice}
      quiet
      value={choice.options.find(({ value }) => value === asked)?.value ?? usual}
      onChange={(value) => setQuery({ [queryKey]: value === usual && !keepsUsual ? null : value })}
    />
  );
}

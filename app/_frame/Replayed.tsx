import { type ComponentType, type ReactNode, useMemo } from "react";
import { asOfEdition } from "@/lib/history";
import { EDITION, useEdition } from "../_state/edition";

/** A view, on the figures of the edition that the address names. */
export function Replayed<Props extends object>({
  View,
  props,
}: {
  View: ComponentType<Props>;
  props: Props;
}): ReactNode {
  const shown = useEdition();
  const replayed = useMemo(() => (shown === EDITION ? props : asOfEdition(props, shown)), [props, shown]);
  return <View key={shown} {...replayed} />;
}

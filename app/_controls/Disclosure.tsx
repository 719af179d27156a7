import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { useQueryKey } from "../_state/scenario";

/** A section whose contents cost nothing until it is opened. It opens itself when a setting in it comes into use. */
export function Disclosure({
  title,
  inUse = false,
  children,
}: {
  title: string;
  inUse?: boolean;
  children: ReactNode;
}): ReactNode {
  const details = useRef<HTMLDetailsElement>(null);
  const [state, setState] = useState({ open: inUse, inUse });
  if (inUse !== state.inUse) setState({ open: state.open || inUse, inUse });
  // The figure that an embed names may be inside, which only drawing the contents can tell.
  const embed = useQueryKey("embed");
  const [lacking, setLacking] = useState<string>();
  useLayoutEffect(() => {
    if (embed && !details.current?.querySelector(`figure#${CSS.escape(embed)}`)) setLacking(embed);
  }, [embed]);
  const open = state.open || (embed !== undefined && embed !== lacking);
  return (
    <details
      ref={details}
      className="disclosure needs-script"
      open={open}
      onToggle={(event) => event.target === event.currentTarget && setState({ open: event.currentTarget.open, inUse })}
    >
      <summary>{title}</summary>
      {open && children}
    </details>
  );
}

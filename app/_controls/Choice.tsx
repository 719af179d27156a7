import { memo, type ReactNode, type RefObject, useId, useLayoutEffect, useRef } from "react";
import { Problem } from "./Problem";

interface Props {
  label: string;
  options: readonly { value: string; label: string }[];
  value: string | undefined;
  onChange(value: string): void;
  /** Smaller, with the label for screen readers only. */
  quiet?: boolean;
  problem?: string;
}

interface PillProps {
  name: string;
  value: string;
  label: string;
  checked: boolean;
  choose: RefObject<Props["onChange"]>;
}

// Memoised, since React rewrites a radio button's attributes whenever it draws it, and a slider draws every control.
const Pill = memo(function Pill({ name, value, label, checked, choose }: PillProps): ReactNode {
  return (
    <label>
      <input type="radio" name={name} checked={checked} onChange={() => choose.current(value)} />
      {label}
    </label>
  );
});

/** One of a few, as radio buttons drawn like tabs. */
export function Choice({ label, options, value, onChange, quiet, problem }: Props): ReactNode {
  const name = useId();
  const choose = useRef(onChange);
  useLayoutEffect(() => {
    choose.current = onChange;
  });
  return (
    <fieldset className={quiet ? "choice quiet needs-script" : "choice field needs-script"}>
      <legend className={quiet ? "unseen" : undefined}>{label}</legend>
      <div className="pills">
        {options.map((option) => (
          <Pill
            key={option.value}
            name={name}
            value={option.value}
            label={option.label}
            checked={option.value === value}
            choose={choose}
          />
        ))}
      </div>
      <Problem text={problem} />
    </fieldset>
  );
}

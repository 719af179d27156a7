import { type ReactNode, useRef, useState } from "react";

/** Text to take away, with a button that copies it. `children` are further buttons. */
export function CopyBox({
  label,
  text,
  rows = 7,
  children,
}: {
  label: string;
  text: string;
  rows?: number;
  children?: ReactNode;
}): ReactNode {
  const box = useRef<HTMLTextAreaElement>(null);
  const [status, setStatus] = useState({ text: "", message: "" });
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setStatus({ text, message: "Copied." });
    } catch {
      box.current?.select();
      setStatus({ text, message: "Selected. Press Ctrl-C or ⌘-C to copy it." });
    }
  }
  return (
    <>
      <textarea ref={box} className="copy-box" aria-label={label} readOnly rows={rows} value={text} />
      <p className="button-row">
        <button type="button" className="primary" onClick={copy}>
          Copy
        </button>
        {children}
        <span role="status">{status.text === text && status.message}</span>
      </p>
    </>
  );
}

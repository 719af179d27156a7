import { useRef, useState } from "react";
import { type FileOptions, MAX_BYTES, type OpenedFile, openFile, TableError } from "@/lib/input";
import type { Progress } from "@/lib/steps";
import { makePause } from "./long-work";

interface FileState {
  file?: File;
  encoding?: string;
  opened?: OpenedFile;
  problem?: string;
  /** Choosing an encoding may settle the problem. */
  needsEncoding?: boolean;
  progress?: Progress;
}

export interface FileInUse extends FileState {
  open(file: File | undefined, options?: FileOptions): Promise<void>;
  forget(): void;
}

/** The file last opened, kept so that it can be read again with another sheet or encoding. */
export function useFile(onText: (text: string) => void): FileInUse {
  const [state, setState] = useState<FileState>({});
  const turn = useRef(0);

  async function open(file: File | undefined, options: FileOptions = {}): Promise<void> {
    if (!file) return;
    const mine = ++turn.current;
    const show = (change: FileState): void => {
      if (turn.current === mine) setState({ file, encoding: options.encoding, ...change });
    };
    const before = file === state.file ? state.opened : undefined;
    try {
      show({ opened: before, progress: { task: "Opening the file", share: 0 } });
      const bytes = new Uint8Array(await file.slice(0, MAX_BYTES + 1).arrayBuffer());
      const pause = makePause((progress) => show({ opened: before, progress }));
      const opened = await openFile(bytes, { ...options, pause });
      show({ opened });
      if (turn.current === mine) onText(opened.text);
    } catch (error) {
      const refusal = error instanceof TableError ? error : undefined;
      show({
        opened: before,
        problem: `${file.name}: ${refusal?.message ?? "The file could not be read."}`,
        needsEncoding: refusal?.problems[0]?.ask === "encoding",
      });
    }
  }

  function forget(): void {
    turn.current++;
    setState({});
  }

  return { ...state, open, forget };
}

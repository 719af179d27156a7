import { type ReactNode, useRef } from "react";
import { useWidth } from "./use-width";

/** A chart that is narrower than this is on a phone. The stylesheet has the same limit. */
export const WIDE_FROM = 600;
const NARROWEST = 328;

/** A chart that is laid out for its width in pixels. Until that is known it is drawn twice, and the stylesheet shows one. */
export function FitToWidth({ children: draw }: { children(width: number): ReactNode }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const width = useWidth(frame);
  return (
    <div ref={frame} className="fitted">
      <div className={width ? undefined : "for-wide"}>{draw(width ?? WIDE_FROM)}</div>
      {!width && <div className="for-narrow">{draw(NARROWEST)}</div>}
    </div>
  );
}

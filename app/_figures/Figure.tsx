import { type ReactNode, useRef, useState } from "react";
import { canonicalAddress, SITE_NAME } from "@/lib/publish";
import { Link } from "../_parts/Link";
import { onDemand } from "../_parts/on-demand";
import { UnsupportedSettingsNotice } from "../_parts/UnsupportedSettingsNotice";
import { EDITION, isEarlier, useEdition } from "../_state/edition";
import { useAfterPaint } from "../_state/pace";
import { usePage } from "../_state/page-context";
import { useQuery, useQueryKey } from "../_state/query";

const EmbedDialog = onDemand(async () => (await import("./EmbedDialog")).EmbedDialog);

export interface FigureWords {
  /** Unique on its page, in lower-case letters and hyphens. Embeds name it, so it must not change. */
  id: string;
  title: string;
  note?: string;
  /** How to operate the figure, which a saved picture leaves out. */
  hint?: string;
  source?: string;
  /** It holds an input, which cannot wait a frame for its value. */
  editable?: boolean;
}

interface Props extends FigureWords {
  switches?: ReactNode;
  downloads: ReactNode;
  children: ReactNode;
}

function EmbedCredit(): ReactNode {
  const { page } = usePage();
  const query = useQuery();
  const edition = useEdition();
  return (
    <>
      <UnsupportedSettingsNotice target="_blank" />
      <p className="embed-credit">
        <Link href={canonicalAddress(page, query, { edition: query.edition })} target="_blank">
          Open in the {SITE_NAME}
        </Link>{" "}
        (edition {edition})
        {isEarlier(query.edition) &&
          edition === EDITION &&
          ` It was embedded from edition ${query.edition}, whose data differ.`}
      </p>
    </>
  );
}

/** The title, source line and tools that every map, chart and table has. */
export function Figure(props: Props): ReactNode {
  const { id, switches, downloads } = props;
  // The words wait with the drawing, so that neither is ever seen with the other's scenario.
  const { title, note, hint, source, children } = useAfterPaint(props, props.editable);
  const figure = useRef<HTMLElement>(null);
  const [embedding, setEmbedding] = useState(false);
  const { detached } = usePage();
  const embedded = useQueryKey("embed") === id && !detached;
  return (
    <figure id={id} ref={figure}>
      <figcaption>
        <strong>{title}</strong>
        {(note || hint) && <span>{[note, hint].filter(Boolean).join(" ")}</span>}
      </figcaption>
      {switches}
      {children}
      <div className="figure-foot">
        {source && <p>{source}</p>}
        <div className="figure-tools needs-script">
          {downloads}
          {!detached && (
            <button type="button" onClick={() => setEmbedding(true)}>
              Embed
            </button>
          )}
        </div>
      </div>
      {embedded && <EmbedCredit />}
      {embedding && figure.current && (
        <EmbedDialog figure={figure.current} title={title} onClose={() => setEmbedding(false)} />
      )}
    </figure>
  );
}

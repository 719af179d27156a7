import type { ReactNode } from "react";
import { SourceCitation } from "@/app/_parts/SourceCitation";
import type { Source } from "@/lib/history";

/** A story's footnotes. A source is given in full once, and afterwards by its title. */
export function Footnotes({ notes }: { notes: Source[][] }): ReactNode {
  const citation = (source: Source, number: number): ReactNode => {
    const first = notes.findIndex((cited) => cited.includes(source)) + 1;
    if (first === number) return <SourceCitation source={source} />;
    return (
      <>
        <cite>{source.title}</cite>, as in <a href={`#note-${first}`}>note {first}</a>.
      </>
    );
  };
  return (
    <section className="footnotes">
      <h2>Notes</h2>
      <ol className="sources small">
        {notes
          .map((cited, at) => ({ cited, number: at + 1 }))
          .map(({ cited, number }) => (
            <li key={number} id={`note-${number}`}>
              {cited.map((source) => (
                <span key={source.id}>{citation(source, number)} </span>
              ))}
              <a href={`#mark-${number}`} aria-label={`Back to the text at note ${number}`}>
                Back
              </a>
            </li>
          ))}
      </ol>
    </section>
  );
}

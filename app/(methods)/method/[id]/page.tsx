import type { ReactNode } from "react";
import temml from "temml";
import { describeLean, describeRecord, formatBias, methodRecord } from "@/lib/teach";
import "@/.generated/math-font.css";
import { atlas } from "@/app/_data/load";
import { SourceList } from "@/app/_data/SourceList";
import { electionsTurned } from "@/app/_data/summaries";
import { DataTable } from "@/app/_figures/DataTable";
import { QuotientPicture } from "@/app/_figures/QuotientPicture";
import { TimeChart } from "@/app/_figures/TimeChart";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import { staticRoute } from "@/app/_frame/route";
import { Stepper } from "@/app/_frame/Stepper";
import { Fold } from "@/app/_parts/Fold";
import { Link } from "@/app/_parts/Link";
import { Term } from "@/app/_parts/Term";
import { at, foldName, METHODS, type Method, notesOf, resolveMethod } from "@/lib/apportion";
import { capitalise, formatNumber, listOf, runScenario, workingOf } from "@/lib/history";
import { explainerOf, storiesAbout } from "@/lib/publish";
import { methodKind } from "@/lib/publish/kinds/method";
import type { Page } from "@/lib/publish/page";
import { Cambridge } from "./Cambridge";

function Formula({ tex }: { tex: string }): ReactNode {
  const mathml = { __html: temml.renderToString(tex, { displayMode: true, throwOnError: true }) };
  // biome-ignore lint/security/noDangerouslySetInnerHtml: MathML made at build time from the atlas's own formulas
  return <div className="formula" dangerouslySetInnerHTML={mathml} />;
}

/** The method at work on the first census, which has the fewest states. */
function AtWork({ method }: { method: Method }): ReactNode {
  const scenario = runScenario(at(atlas.censuses, 0), { method: method.id });
  return (
    <>
      <QuotientPicture id="signposts" scenario={scenario} working={workingOf(scenario)} />
      <p>
        <Link className="onward" {...explainerOf(scenario)}>
          Try it, step by step
        </Link>
      </p>
    </>
  );
}

function MethodPage({ page }: { page: Page }): ReactNode {
  const method = resolveMethod(page.subject ?? "");
  const { id, name, phrase } = method;
  const aliases = method.aliases.filter((alias) => !foldName(phrase).includes(foldName(alias)));
  const notes = notesOf(id);
  const record = methodRecord(atlas.censuses, id);
  const { years } = record;
  const turned = electionsTurned(id);
  return (
    <>
      <div className="column">
        <Heading
          kicker={
            <Stepper
              name="Methods"
              title={capitalise(phrase)}
              stops={METHODS.map((each) => ({ label: each.name, to: `method-${each.id}` }))}
              at={METHODS.indexOf(method)}
            />
          }
          title={`${capitalise(phrase)} ${record.favours ? `leans to ${record.favours} states` : "shows no clear lean"}`}
        >
          {method.gist} {method.kind === "divisor" && "Adjust that number, the divisor, until the seats add up."}{" "}
          {aliases.length > 0 && `Other names: ${listOf(aliases)}.`}
        </Heading>
        <h2>The rule</h2>
        <Formula tex={notes.formula} />
        <p>
          {notes.reading ?? (
            <>
              The <Term id="signpost">signpost</Term> d(k) is the boundary between k seats and k + 1.
            </>
          )}{" "}
          In the House every state gets at least one seat, whatever the rule says.
        </p>
        <AtWork method={method} />
        <h2>Who proposed it, and when it was used</h2>
        <p>
          {notes.origin} {record.usage}
        </p>
        <SourceList ids={notes.sources} />
        <h2>What it minimises</h2>
        <p>{notes.minimises}</p>
        {notes.objective && (
          <>
            <Formula tex={notes.objective} />
            <p className="small">
              Here a is a state’s seats, p its population, and q its <Term id="quota">quota</Term>, or exact share of
              the House.
            </p>
          </>
        )}
        <h2>Its record in US history</h2>
        <p>
          {describeLean(method, record)} {describeRecord(record, turned)}
        </p>
        <TimeChart
          id="moved"
          height={170}
          title={`Seats that ${phrase} would have moved`}
          note="Against the seats in force. In 1920 Congress made no apportionment, so every method moves many."
          series={[
            {
              label: "Seats moved",
              colour: "var(--muted)",
              mark: "bar",
              points: years.map(({ year, seatsMoved }) => [year, seatsMoved]),
            },
          ]}
        />
        <Fold title="Its record, census by census">
          <DataTable
            id="table"
            title={`${name}, census by census`}
            note={`Bias is the percent by which the smallest third of states has more seats per person than the largest third. Its mean is ${formatBias(record.meanBias)}, with a standard error of ${formatNumber(record.standardError, 1)}.`}
            columns={[
              { label: "Census" },
              { label: "Seats moved" },
              { label: "Bias, %", decimals: 1 },
              { label: "Outside quota", prose: true },
            ]}
            rows={years.map((each) => ({
              cells: [
                { value: String(each.year), link: { to: `census-${each.year}`, query: { method: id } } },
                each.seatsMoved,
                each.bias,
                each.violations.map((state) => state.name).join(", ") || "None",
              ],
            }))}
          />
        </Fold>
        {id === "adams" && <Cambridge />}
      </div>
      <Related
        stories={storiesAbout("methods", id)}
        elections={turned}
        more={[
          { label: "The methods compared", to: "methods" },
          { label: "Each state under each method", to: "states" },
          { label: "Try it on your own table", to: "lab", query: { method: id } },
        ]}
      />
    </>
  );
}

const route = staticRoute(methodKind, MethodPage);
export const { generateMetadata, generateStaticParams } = route;
export default route.Page;

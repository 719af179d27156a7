import { type ReactNode, useMemo } from "react";
import { carry } from "@/app/_controls/carry";
import { Related } from "@/app/_frame/Related";
import { Stepper } from "@/app/_frame/Stepper";
import { Link } from "@/app/_parts/Link";
import { useRested } from "@/app/_state/pace";
import { useQuery, useQueryKey } from "@/app/_state/query";
import { COUNTED, describeSettings, namesIn, reconcilingSettings, type Settings } from "@/lib/history";
import { type CensusProps, censusAddress, recordAddress, worksheetAddress } from "@/lib/publish";

type Props = Omit<CensusProps, "enacted"> & { settings: Settings };

export function CensusStepper({ census, stops, settings }: Props): ReactNode {
  const [linked, { view, show }] = [useRested(settings), useRested(useQuery())];
  return useMemo(
    () => (
      <Stepper
        name="Censuses"
        title={census.projected ? `${census.year}, a projection` : `Census of ${census.year}`}
        stops={stops.map((stop) => ({
          label: `${stop.year}${stop.projected ? " (proj.)" : ""}`,
          href: censusAddress(stop.year, { ...carry(linked, stop), show, view }),
        }))}
        at={stops.findIndex(({ year }) => year === census.year)}
      />
    ),
    [census, stops, linked, show, view],
  );
}

/** Where a census's note tells of another count that would explain its act. */
export function ReconcilingLink({ census }: Pick<CensusProps, "census">): ReactNode {
  const settings = reconcilingSettings(census);
  return (
    settings && (
      <>
        <Link href={censusAddress(census.year, { ...settings })}>
          See it with {describeSettings(settings, ["set"], namesIn(census))}
        </Link>
        .{" "}
      </>
    )
  );
}

export function Caveat({ census }: Pick<CensusProps, "census">): ReactNode {
  const edition = useQueryKey("edition");
  return (
    <p className="caveat">
      <strong>About this count.</strong> {census.projected ? "" : `${COUNTED[census.counted]} `}
      {census.note} <ReconcilingLink census={census} />
      <Link href={recordAddress(census.year, undefined, edition)}>Sources for every figure</Link>.
    </p>
  );
}

export function CensusRelated({ census, related, settings, methods }: Props & { methods: string[] }): ReactNode {
  const { year, projected } = census;
  const links: [string, string | false][] = [
    [`All methods in ${year}`, settings.method !== undefined && censusAddress(year)],
    ["Every census as it happened", !projected && `history.html?census=${year}`],
    ["Worksheet for a class", worksheetAddress(year, { ...settings })],
    ["Edit these figures in the lab", `lab.html?census=${year}`],
  ];
  return (
    <Related
      {...related}
      settings={settings}
      methods={methods}
      more={links.flatMap(([label, href]) => (href ? [[label, href]] : []))}
    />
  );
}

import type { ReactNode, SVGProps } from "react";
import { Link } from "../_parts/Link";

/** A plot whose marks lead to pages. It is a group, as an image could not hold links. */
export function LinkedPlot({
  label,
  height,
  children,
}: {
  label: string;
  height: number;
  children: ReactNode;
}): ReactNode {
  return (
    // biome-ignore lint/a11y/useSemanticElements: no element of HTML can be an SVG's root
    <svg className="linked-plot" role="group" aria-label={label} height={height}>
      {children}
    </svg>
  );
}

interface Props extends Pick<SVGProps<SVGRectElement>, "x" | "y" | "width" | "height" | "transform"> {
  to: string;
  /** What the marks under it show, in words. */
  label: string;
  /** It is among those that the headline counts. */
  marked?: boolean;
}

/** A link that lies over some marks, so that they are still drawn where there is no site to link to. */
export function PlotLink({ to, label, marked, ...box }: Props): ReactNode {
  return (
    <Link to={to} className={marked ? "plot-link marked" : "plot-link"}>
      <title>{label}</title>
      <rect {...box} />
    </Link>
  );
}

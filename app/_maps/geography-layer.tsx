import { Borders, OtherLand } from "./Land";
import { MapLabels } from "./MapLabels";
import { type Layer, type LayerProps, viewBoxOf } from "./map-types";
import { stateShape } from "./StateShape";
import { COARSE } from "./shapes";

export function geographyLayer({ map, fine, marks, hatch, ruling }: LayerProps): Layer {
  const outlines = fine ?? COARSE;
  const paths = new Map(map.regions.map(({ id, faces }) => [id, outlines.path(faces)]));
  return {
    viewBox: viewBoxOf(map),
    shapes: (
      <>
        <OtherLand map={map} outlines={outlines} ruling={ruling} />
        {marks.map((mark) => stateShape(mark, paths.get(mark.code) ?? "", hatch))}
        <Borders map={map} outlines={outlines} coasts={fine !== undefined} />
      </>
    ),
    labels: (size) => (
      <>
        {map.cropped && <rect width="100%" height="100%" className="neatline" />}
        <MapLabels map={map} marks={marks} {...size} />
      </>
    ),
    outline: (id) => paths.get(id),
  };
}

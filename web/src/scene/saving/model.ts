import { Group, type Material, Mesh, MeshStandardMaterial, type Object3D, Scene } from "three";
import { groundOf, placeOf } from "../city";
import { Traffic } from "../overlay/traffic";
import type { Picture } from "../picture";
import { pointOfArc } from "../spans";
import type { Shown } from "../view";
import type { Caption } from "./caption";
import { groundPlanOf } from "./ground-plan";
import { blockPaint, buildingPaint, GHOST_OPACITY, unchangedPaint } from "./paint";
import { geometryMaker, MOST_SOLIDS, prism, type Solid, tube } from "./solids";

/** A viewer draws each node by itself, and crawls with many more than this. */
const MOST_NODES = 10_000;
/** The ground's longer side, in glTF's metres. */
const SIDE = 1;
/** As shares of that side. Layers of paint lie a step apart, or a viewer could not tell which is on top. */
const STEP = 0.0002;
const SLAB = 0.01;
const ARC_RADIUS = 0.0005;
const DEEPEST_LEVEL = 4;
const FOOT_SHADE = 0.55;
const ARC_SEGMENTS = 20;
/** As in the shaders: a smaller difference of height is none. */
const LEAST_HEIGHT = 0.02;

type MeshOf = (name: string, solids: readonly Solid[], material?: Material) => Mesh;

/** The whole city, as a scene for three.js's glTF exporter. */
export function modelOf({ picture, view }: Shown, caption: Caption): Scene {
  const geometryOf = geometryMaker();
  const solid = new MeshStandardMaterial({ name: "Solid", vertexColors: true, roughness: 0.85 });
  const meshOf: MeshOf = (name, solids, material = solid) =>
    Object.assign(new Mesh(geometryOf(solids), material), { name });
  const merged = (name: string, solids: readonly Solid[]) =>
    batches(solids, MOST_SOLIDS).map((batch) => meshOf(name, batch));

  const slab = groundOf(picture.city.layout);
  const side = Math.max(slab.x1 - slab.x0, slab.z1 - slab.z0);
  const arcs = new Traffic(() => {})
    .strokes(picture, view, undefined)
    .filter(({ from, to }) => from.x !== to.x || from.z !== to.z)
    .flatMap((stroke) => {
      const points = Array.from({ length: ARC_SEGMENTS + 1 }, (_, at) => pointOfArc(stroke, at / ARC_SEGMENTS));
      return tube(points, ARC_RADIUS * side * stroke.width, stroke.colour);
    });

  const root = groupOf(caption.title, [
    ...merged("Ground", groundSolids(picture, side)),
    ...buildingNodes(picture, -(DEEPEST_LEVEL + 3) * STEP * side, meshOf),
    ...merged("Arcs", arcs),
  ]);
  root.scale.setScalar(SIDE / side);
  const legend = caption.legend.map(({ property, meaning }) => [property, meaning]);
  root.userData = { notes: caption.notes, legend: Object.fromEntries(legend) };
  return Object.assign(new Scene(), { name: caption.title }).add(root);
}

/** The roads are at height 0, and all else lies below them. */
function groundSolids(picture: Picture, side: number): Solid[] {
  const { city, scenery } = picture;
  const { blocks, parks, roads } = groundPlanOf(city);
  const top = (layer: number) => (layer - DEEPEST_LEVEL - 3) * STEP * side;
  return [
    prism(groundOf(city.layout), top(0) - SLAB * side, top(0), scenery.ground),
    ...blocks
      .filter(({ level }) => level <= DEEPEST_LEVEL)
      .map(({ box, level }) => prism(box, top(0), top(level + 1), blockPaint(picture, level))),
    ...parks.map((box) => prism(box, top(0), top(DEEPEST_LEVEL + 2), scenery.lawn)),
    ...roads.map((box) => prism(box, top(0), 0, scenery.asphalt)),
  ];
}

/** A node for each file within one for each folder, or else a few large nodes that list their files. */
function buildingNodes(picture: Picture, foot: number, meshOf: MeshOf): Object3D[] {
  const { city } = picture;
  const { roster, works } = city;
  const paint = buildingPaint(picture);
  const glass = new MeshStandardMaterial({
    name: "Gone",
    vertexColors: true,
    transparent: true,
    opacity: GHOST_OPACITY,
  });
  const pathOf = (index: number) => placeOf(city, { kind: "file", index }).path;
  const heightsOf = (building: number) => [(works?.standing ?? city.heights)[building], works?.before?.[building] ?? 0];
  const standing = (building: number): Solid[] => {
    const [[now, before], box, colour] = [heightsOf(building), city.buildings.box(building), paint(building)];
    if (now === 0) return [];
    if (before === 0 || Math.abs(now - before) <= LEAST_HEIGHT) return [prism(box, foot, now, colour, FOOT_SHADE)];
    const kept = prism(box, foot, Math.min(now, before), unchangedPaint(picture, colour), FOOT_SHADE);
    return now > before ? [kept, prism(box, before, now, colour)] : [kept];
  };
  const gone = (building: number): Solid[] => {
    const [now, before] = heightsOf(building);
    return before > now + LEAST_HEIGHT
      ? [prism(city.buildings.box(building), now || foot, before, paint(building))]
      : [];
  };
  const nodesOf = (name: string, buildings: readonly number[]) =>
    [standing, gone].flatMap((solidsOf) => {
      const solids = buildings.map(solidsOf);
      const paths = solids.flatMap((own, at) => own.map(() => pathOf(buildings[at])));
      if (paths.length === 0) return [];
      const mesh = solidsOf === gone ? meshOf(`${name} (gone)`, solids.flat(), glass) : meshOf(name, solids.flat());
      return Object.assign(mesh, { userData: buildings.length > 1 ? { paths } : {} });
    });

  const built = [...city.heights.keys()].filter((building) => city.heights[building] > 0);
  // A grown building is two solids.
  if (built.length > MOST_NODES)
    return batches(built, Math.floor(MOST_SOLIDS / 2)).flatMap((batch) => nodesOf("Buildings", batch));
  const folders = roster.directories.map(({ path }, directory) =>
    groupOf(directory === 0 ? "Buildings" : `${path}/`, []),
  );
  folders.forEach((folder, directory) => {
    if (directory > 0 && !works?.vacant[directory]) folders[roster.parents[directory]].add(folder);
    for (let own = roster.firstBuilding[directory]; own < roster.firstBuilding[directory + 1]; own++) {
      for (const node of nodesOf(pathOf(own), [own])) folder.add(node);
    }
  });
  return [folders[0]];
}

function groupOf(name: string, children: readonly Object3D[]): Group {
  const group = Object.assign(new Group(), { name });
  for (const child of children) group.add(child);
  return group;
}

function batches<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

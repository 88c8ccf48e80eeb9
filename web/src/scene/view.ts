import type { Graph } from "../graph/graph";
import type { Tree } from "../manifest/tree";
import type { Mapping } from "../mapping/mapping";
import type { Staging } from "../mapping/staging";
import type { Tracing } from "../mapping/tracing";
import type { Viewpoint } from "./camera/viewpoint";
import type { Picture } from "./picture";

/** A file or a directory, by its path. The root directory is "". */
export interface Place {
  readonly kind: "file" | "directory";
  readonly path: string;
}

/** Everything that the picture depends on. Parts are compared by identity, and only what changed is redone. */
export interface CityInput {
  readonly tree: Tree;
  readonly mapping: Mapping;
  readonly layout: "streets" | "districts";
  /** The directory that is shown as the whole city. */
  readonly focus: string;
  /** Files and directories that get no plot. */
  readonly hidden: ReadonlySet<string>;
  /** Generated and vendored files get no plot either. */
  readonly hideGenerated: boolean;
  /** One flag for each file of the manifest. Only flagged files get a plot. */
  readonly kept?: Uint8Array;
  /** One flag for each file. The rest are dimmed, whatever else would light them. */
  readonly passing?: Uint8Array;
  readonly theme: "night" | "day";
  readonly projection: "isometric" | "perspective";
  readonly selection: Place | undefined;
  /** One flag for each file of the manifest. Flagged buildings light up and the rest are dimmed. */
  readonly matches: Uint8Array | undefined;
  /** Arcs, and the buildings that stay lit with them. It gives way to `matches`. */
  readonly tracing: Tracing | undefined;
  /** Imports to merge into arcs between the folders in view. */
  readonly overview: Graph | undefined;
  /** Another state of the files of `tree`. */
  readonly staging?: Staging;
  /** CSS pixels of the canvas that panels cover. Framing and flights aim between them. */
  readonly insets: { readonly left: number; readonly top: number; readonly right: number; readonly bottom: number };
  readonly reducedMotion: boolean;
}

export const NO_INSETS: CityInput["insets"] = { left: 0, top: 0, right: 0, bottom: 0 };

/** Where the camera is, as a short list of rounded numbers that fits in an address. */
export type CameraPose = readonly number[];

/** A point in the page's client coordinates, in CSS pixels. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface CityEvents {
  hover(place: Place | undefined, point: Point): void;
  /** A click or a tap. No place means the bare ground. */
  select(place: Place | undefined): void;
  /** A double click. */
  open(place: Place): void;
  /** The camera came to rest after the user, or a flight, moved it. */
  cameraRested(pose: CameraPose): void;
  /** A new layout is on screen. */
  built(buildings: number): void;
  contextLost(lost: boolean): void;
  failed(error: Error): void;
}

export interface Film {
  /** Moves the clock on, and draws the part of the city that no panel covers, with its names, over a whole canvas. */
  shoot(seconds: number, onto: CanvasRenderingContext2D): void;
  /** Starts the clock again. */
  end(): void;
}

/** A part of a view that is drawn with `ratio` pixels to a CSS pixel, in those pixels. */
export interface Tile {
  readonly ratio: number;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The city as it is shown, and from where. */
export interface Shown {
  readonly picture: Picture;
  readonly view: Viewpoint;
}

export interface Snapshot extends Shown {
  /** The canvas that it gives holds the tile until the next one is drawn. */
  drawTile(view: Viewpoint, tile: Tile): HTMLCanvasElement;
}

export interface CityView {
  update(input: CityInput): void;
  /** Commands wait for the layout of the newest input, and resolve when the camera is at rest. */
  flyTo(place: Place): Promise<void>;
  frameAll(): Promise<void>;
  /** Pans to a building that a panel covers, and otherwise leaves the camera alone. */
  uncover(place: Place): Promise<void>;
  /** Frames the buildings that the tracing lights. */
  frameTraced(): Promise<void>;
  /** Looks straight down, or back at the usual angle if the camera does so already. */
  toggleTopView(): Promise<void>;
  /** Moves as a key press does. Each amount is a number of steps, and may be negative. */
  nudge(steps: { right?: number; up?: number; orbit?: number; tilt?: number; zoom?: number }): void;
  pose(): CameraPose;
  /** A pose that cannot be read frames the whole city. */
  setPose(pose: CameraPose): Promise<void>;
  /** Brings a file's building into view and gives a point where a click hits it. Rejects if it has no building. */
  locate(path: string): Promise<Point>;
  buildingCount(): number;
  /** Makes these files' buildings glow for a moment, once the newest input has its city. */
  pulse(paths: readonly string[]): Promise<void>;
  /** Stops the city's clock, so that frames can be drawn one by one at any pace. */
  film(): Promise<Film>;
  /** Lends the city, once the newest input has one. The loan ends when `use` returns. */
  snapshot<T>(use: (snapshot: Snapshot) => T): Promise<T>;
  /** Keeps a plan of the city, with the part in view marked, on this canvas. Pointing at it moves the camera. */
  attachMinimap(canvas: HTMLCanvasElement): () => void;
}

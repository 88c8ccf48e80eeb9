import type { Theme } from "../mapping/mapping";

/** The colours of everything that is not data. They are nearly grey, so that only buildings have a hue to read. */
export interface Scenery {
  readonly sky: string;
  readonly ground: string;
  /** What blocks tend to as they nest deeper. */
  readonly deepGround: string;
  readonly border: string;
  readonly lawn: string;
  readonly tree: string;
  readonly pavement: string;
  readonly asphalt: string;
  readonly marking: string;
  /** What buildings fade to when they are not of interest. */
  readonly dimmed: string;
  readonly shadow: string;
  readonly shadowStrength: number;
  readonly accent: string;
  readonly ink: string;
  readonly halo: string;
}

export const sceneries: Record<Theme, Scenery> = {
  night: {
    sky: "#0d1119",
    ground: "#181e2a",
    deepGround: "#2b3446",
    border: "#5a6783",
    lawn: "#1b2a2f",
    tree: "#2c4646",
    pavement: "#66738f",
    asphalt: "#39435a",
    marking: "#c3cee6",
    dimmed: "#262d3c",
    shadow: "#04060c",
    shadowStrength: 0.36,
    accent: "#ffd166",
    ink: "#f4f7fc",
    halo: "#0d1119",
  },
  day: {
    sky: "#e9edf1",
    ground: "#f7f7f3",
    deepGround: "#dadcda",
    border: "#8f99a5",
    lawn: "#dde7d6",
    tree: "#b3c9ab",
    pavement: "#cfd3d9",
    asphalt: "#8d95a2",
    marking: "#ffffff",
    dimmed: "#e4e7eb",
    shadow: "#2a3554",
    shadowStrength: 0.24,
    accent: "#f2530d",
    ink: "#161c27",
    halo: "#ffffff",
  },
};

/** Of all text that is drawn, as theme.css has it for the panels. */
export const FAMILY = 'Inter, system-ui, -apple-system, "Segoe UI", sans-serif';

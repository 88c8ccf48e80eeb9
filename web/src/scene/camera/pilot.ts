import { type Box, middleOf, type Vector } from "../../layout/box-tree";
import { type City, groundOf, type Site } from "../city";
import type { Picture } from "../picture";
import type { CameraPose, CityView } from "../view";
import { frameCity, frameSite, frameTraced } from "./framing";
import { DEGREE, readPose, USUAL_AZIMUTH, USUAL_TILT, writePose } from "./pose";
import type { Pace, Rig } from "./rig";
import { freeArea, freeMiddle, type Viewpoint } from "./viewpoint";

const PAN_STEP = 0.12;
const ORBIT_STEP = 15 * DEGREE;
const TILT_STEP = 6 * DEGREE;
const ZOOM_STEP = 1.35;
const TOP_VIEW_TILT = 2 * DEGREE;
/** A building this many pixels from a panel counts as covered. */
const COVERED_MARGIN = 24;
const QUARTER_TURN = 90 * DEGREE;
/** The camera is at rest when the user has left it alone for this long. */
const REST_MILLISECONDS = 160;

/** Carries out commands to the camera, and tells when it has come to rest. */
export class Pilot {
  /** While the whole city is framed, it stays so through a resize or a new layout. */
  private framed = true;
  private held = false;
  private unreported = false;
  private restTimer: ReturnType<typeof setTimeout> | undefined;
  private waiting: (() => void)[] = [];
  private azimuthBeforeTop = USUAL_AZIMUTH;

  constructor(
    private readonly rig: Rig,
    private readonly rested: (pose: CameraPose) => void,
  ) {}

  /** The city or the canvas has a new shape. `afresh` says that the old view means nothing in the new city. */
  adjust(city: City, afresh: boolean): void {
    const { rig } = this;
    rig.bounds = { ...groundOf(city.layout), height: city.buildings.tallest };
    this.framed ||= afresh;
    if (this.framed) rig.go(frameCity(rig.goal, city), rig.gliding && !afresh ? "step" : "jump");
  }

  /** The room between the panels has changed. */
  refit(city: City): void {
    if (this.framed) void this.frameAll(city, "step");
  }

  frameAll(city: City, pace: Pace): Promise<void> {
    return this.go(frameCity(this.rig.goal, city), pace, true);
  }

  flyTo(city: City, site: Site): Promise<void> {
    return this.go(frameSite(this.rig.goal, city, site), "flight", site.kind === "directory" && site.index === 0);
  }

  frameTraced(picture: Picture): Promise<void> | undefined {
    if (picture.matched.length === 0) return undefined;
    return this.go(frameTraced(this.rig.goal, picture), "flight", false);
  }

  uncover(box: Box): Promise<void> | undefined {
    const view = this.rig.goal;
    const { right, bottom } = freeArea(view.lens);
    const [anchor, middle] = [middleOf(box, 0.5), freeMiddle(view.lens)];
    const { x, y } = view.project(anchor);
    const margin = COVERED_MARGIN + (box.x1 - box.x0) * view.scaleAt(anchor);
    const to = { x: x > Math.max(middle.x, right - margin) ? middle.x : x, y: y > bottom ? middle.y : y };
    return to.x === x && to.y === y ? undefined : this.go(view.holding(anchor, to), "flight", false);
  }

  toggleTopView(city: City): Promise<void> {
    const from = this.rig.goal;
    const { azimuth, tilt } = from.pose;
    const squared = (angle: number) => Math.ceil(angle / QUARTER_TURN - 0.501) * QUARTER_TURN;
    const goesUp = tilt > TOP_VIEW_TILT;
    if (goesUp) this.azimuthBeforeTop = azimuth;
    const offset = this.azimuthBeforeTop - squared(this.azimuthBeforeTop);
    const turned = from.with(
      goesUp ? { tilt: 0, azimuth: squared(azimuth) } : { tilt: USUAL_TILT, azimuth: azimuth + offset },
    );
    const middle = freeMiddle(from.lens);
    const to = this.framed ? frameCity(turned, city) : turned.holding(from.groundAt(middle), middle);
    return this.go(to, "flight", this.framed);
  }

  setPose(city: City, numbers: CameraPose): Promise<void> {
    const pose = readPose(numbers);
    const { rig } = this;
    if (pose) return this.go(rig.confined(rig.view.with(pose)), "jump", false);
    return this.go(frameCity(rig.view.with({ azimuth: USUAL_AZIMUTH, tilt: USUAL_TILT }), city), "jump", true);
  }

  nudge({ right = 0, up = 0, orbit = 0, tilt = 0, zoom = 0 }: Parameters<CityView["nudge"]>[0]): void {
    const { rig } = this;
    const middle = freeMiddle(rig.view.lens);
    const area = freeArea(rig.view.lens);
    const step = PAN_STEP * (area.bottom - area.top);
    if (right || up) rig.pan({ x: middle.x + right * step, y: middle.y - up * step }, middle, "step");
    if (orbit || tilt) rig.orbit(orbit * ORBIT_STEP, -tilt * TILT_STEP, "step");
    if (zoom) rig.zoom(ZOOM_STEP ** zoom, middle, "step");
    this.steered();
  }

  centreOn(ground: Vector): void {
    const { rig } = this;
    rig.go(rig.confined(rig.view.holding(ground, freeMiddle(rig.view.lens))), "step");
    this.steered();
  }

  /** Resolves when the camera is at rest, there or wherever the user has taken it meanwhile. */
  go(view: Viewpoint, pace: Pace, framed: boolean): Promise<void> {
    this.framed = framed;
    this.unreported = true;
    this.rig.go(view, pace);
    const arrived = new Promise<void>((resolve) => this.waiting.push(resolve));
    this.noticeRest();
    return arrived;
  }

  steered(): void {
    this.framed = false;
    this.unreported = true;
    clearTimeout(this.restTimer);
    this.restTimer = setTimeout(() => {
      this.restTimer = undefined;
      this.noticeRest();
    }, REST_MILLISECONDS);
  }

  hold(held: boolean): void {
    this.held = held;
    this.noticeRest();
  }

  noticeRest(): void {
    if (!this.unreported || this.rig.gliding || this.held || this.restTimer !== undefined) return;
    this.unreported = false;
    this.rested(writePose(this.rig.view.pose));
    this.release();
  }

  private release(): void {
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}

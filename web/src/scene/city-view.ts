import { startLayoutWorker } from "../workers";
import { Builder } from "./builder";
import { Pilot } from "./camera/pilot";
import { writePose } from "./camera/pose";
import { Rig } from "./camera/rig";
import type { Lens } from "./camera/viewpoint";
import { type City, placeOf, type Site, siteOf } from "./city";
import { Clock } from "./clock";
import { type Hearing, listen } from "./listen";
import { sightOf } from "./locate";
import { Motion, PULSE } from "./motion";
import { Minimap } from "./overlay/minimap";
import { Pacer } from "./pacer";
import { type Picture, pictureOf, samePicture } from "./picture";
import { Screen } from "./screen";
import {
  type CameraPose,
  type CityEvents,
  type CityInput,
  type CityView,
  type Film,
  NO_INSETS,
  type Place,
  type Point,
  type Snapshot,
} from "./view";

export { NoWebGlError } from "./drawing/renderer";

/** Fills `container` with the city for the page's lifetime. Throws `NoWebGlError` if the browser has no WebGL2. */
export function createCityView(container: HTMLElement, events: CityEvents): CityView {
  return new View(container, events);
}

class View implements CityView {
  private readonly screen: Screen;
  private readonly builder: Builder;
  private readonly pacer: Pacer;
  private readonly rig: Rig;
  private readonly pilot: Pilot;
  private readonly minimaps = new Set<Minimap>();
  private readonly clock = new Clock();
  private input: CityInput | undefined;
  private picture: Picture | undefined;
  private announced: City["layout"] | undefined;
  private pointer: Point | undefined;
  private hovered: Site | undefined;
  private motion: Motion | undefined;
  private pulseTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    container: HTMLElement,
    private readonly events: CityEvents,
  ) {
    this.screen = new Screen(container, () => this.pacer.redrawOverlay());
    const worker = startLayoutWorker();
    this.builder = new Builder(worker, { city: (city) => this.show(city), failed: (error) => events.failed(error) });
    this.pacer = new Pacer({
      advance: () => this.advance(),
      expectsMore: () => this.builder.busy,
      drawCity: (detail) => this.drawCity(detail),
      finished: () => this.screen.renderer.finished(),
      drawOverlay: () => this.drawOverlay(),
    });
    this.rig = new Rig(this.lens(), () => {
      this.pacer.redrawCity();
      if (this.hovered && this.pointer) events.hover(undefined, this.screen.toClient(this.pointer));
      this.hovered = undefined;
    });
    this.pilot = new Pilot(this.rig, (pose) => {
      events.cameraRested(pose);
      if (this.pointer) this.hover(this.pointer);
    });
    const hearing: Hearing = {
      placeAt: (point) => this.placeOf(this.siteAt(point)),
      point: (point) => this.hover(point),
      held: (held) => this.hold(held),
      steered: () => this.pilot.steered(),
      reshaped: () => this.reshape(),
      restored: () => this.pacer.redrawCity(),
    };
    listen(this.screen, this.rig, hearing, events);
  }

  update(input: CityInput): void {
    const last = this.input;
    this.input = input;
    this.rig.reducedMotion = input.reducedMotion;
    if (input.theme !== last?.theme) {
      this.screen.renderer.setTheme(input.theme);
      this.pacer.redrawCity();
    }
    if (input.projection !== last?.projection) {
      this.reshape();
    } else if (JSON.stringify(input.insets) !== JSON.stringify(last.insets)) {
      this.rig.setLens({ ...this.rig.view.lens, insets: input.insets });
      // With a selection the city stays put, or it would slide away under the click that opened the panel.
      if (this.picture && !input.selection) this.pilot.refit(this.picture.city);
      this.pacer.redrawOverlay();
    }
    this.builder.build(input);
    if (this.picture) this.show(this.picture.plan);
  }

  flyTo(place: Place): Promise<void> {
    return this.command((city) => {
      const site = siteOf(city, place);
      return site && this.pilot.flyTo(city, site);
    });
  }

  uncover(place: Place): Promise<void> {
    return this.command((city) => {
      const site = siteOf(city, place);
      return site?.kind === "file" ? this.pilot.uncover(city.buildings.box(site.index)) : undefined;
    });
  }

  frameAll(): Promise<void> {
    return this.command((city) => this.pilot.frameAll(city, "flight"));
  }

  frameTraced(): Promise<void> {
    return this.command(() => this.picture && this.pilot.frameTraced(this.picture));
  }

  toggleTopView(): Promise<void> {
    return this.command((city) => this.pilot.toggleTopView(city));
  }

  nudge(steps: Parameters<CityView["nudge"]>[0]): void {
    this.pilot.nudge(steps);
  }

  pose(): CameraPose {
    return writePose(this.rig.goal.pose);
  }

  setPose(pose: CameraPose): Promise<void> {
    return this.command((city) => {
      this.screen.overlay.names.forget();
      return this.pilot.setPose(city, pose);
    });
  }

  async locate(path: string): Promise<Point> {
    await this.builder.settled();
    const { picture, screen } = this;
    const site = picture && siteOf(picture.city, { kind: "file", path });
    if (!picture || !site) throw new Error(`${path} has no building in this city.`);
    const sighting = sightOf(picture.city, site.index, this.rig.goal, (view) => (point) => {
      const hit = screen.siteAt(picture, view, point);
      return hit?.kind === "file" && hit.index === site.index;
    });
    if (!sighting) throw new Error(`The canvas is too small to show ${path}.`);
    await this.pilot.go(sighting.view, "jump", false);
    return screen.toClient(sighting.point);
  }

  buildingCount(): number {
    const city = this.picture?.city;
    return city?.works?.count ?? city?.buildings.count ?? 0;
  }

  pulse(paths: readonly string[]): Promise<void> {
    return this.command((city) => {
      for (const path of paths) {
        const site = siteOf(city, { kind: "file", path });
        if (site) this.motion?.pulse(site.index, this.clock.now());
      }
      this.pacer.redrawCity();
      // Without motion the glow is steady, and one more frame puts it out.
      clearTimeout(this.pulseTimer);
      this.pulseTimer = setTimeout(() => this.pacer.redrawCity(), PULSE * 1000);
      return undefined;
    });
  }

  async film(): Promise<Film> {
    await this.builder.settled();
    this.clock.stop();
    return {
      shoot: (seconds, onto) => {
        this.clock.frame += seconds;
        this.render(0);
        this.drawOverlay();
        this.screen.copy(this.rig.view, onto);
      },
      end: () => {
        this.clock.start();
        this.pacer.redrawCity();
      },
    };
  }

  async snapshot<T>(use: (snapshot: Snapshot) => T): Promise<T> {
    await this.builder.settled();
    const { picture, rig, screen } = this;
    if (!picture) throw new Error("There is no city yet.");
    if (this.motion) screen.renderer.play(this.motion, this.clock.now());
    try {
      return use({ picture, view: rig.goal, drawTile: (view, tile) => screen.renderer.drawTile(view, tile) });
    } finally {
      this.pacer.redrawCity();
    }
  }

  attachMinimap(canvas: HTMLCanvasElement): () => void {
    const minimap = new Minimap(canvas, {
      resized: () => this.pacer.redrawOverlay(),
      pointed: (ground) => this.pilot.centreOn(ground),
      held: (held) => this.hold(held),
    });
    this.minimaps.add(minimap);
    return () => {
      minimap.dispose();
      this.minimaps.delete(minimap);
    };
  }

  private async command(run: (city: City) => Promise<void> | undefined): Promise<void> {
    await this.builder.settled();
    if (this.picture) await run(this.picture.plan);
  }

  private lens(): Lens {
    const { width, height } = this.screen.canvas.getBoundingClientRect();
    const { projection = "isometric", insets = NO_INSETS } = this.input ?? {};
    return { width: Math.max(1, width), height: Math.max(1, height), projection, insets };
  }

  private reshape(): void {
    this.rig.setLens(this.lens());
    this.screen.overlay.names.forget();
    if (this.picture) this.pilot.adjust(this.picture.city, false);
    this.pacer.redrawCity();
  }

  private show(city: City): void {
    if (!this.input) return;
    const last = this.picture;
    const picture = pictureOf(city, this.input, last);
    this.picture = picture;
    if (picture.overview !== last?.overview) this.pacer.redrawOverlay();
    if (samePicture(last, picture)) return;
    this.screen.renderer.show(picture);
    if (picture.city !== last?.city) this.move(picture, last);
    this.pacer.redrawCity();
    if (city.buildings === last?.plan.buildings) {
      if (this.pointer && picture.city !== last.city) this.hover(this.pointer);
      return;
    }
    const focusOf = ({ roster }: City) => roster.directories[0].path;
    this.pilot.adjust(city, city.layout.kind !== last?.city.layout.kind || focusOf(city) !== focusOf(last.city));
    if (this.pointer) this.hover(undefined);
  }

  private move({ plan, city, staging, input }: Picture, last: Picture | undefined): void {
    const before = this.motion;
    if (before && plan === last?.plan) {
      before.change(city, staging, input.reducedMotion ? undefined : this.clock.now());
    } else if (before && !staging && city.buildings === last?.city.buildings) {
      before.adopt(city);
    } else {
      this.motion = new Motion(city, this.clock.now());
      if (before) this.motion.inherit(before);
    }
  }

  private advance(): boolean {
    this.clock.tick();
    this.rig.advance();
    this.pilot.noticeRest();
    const still = this.clock.stopped || this.input?.reducedMotion || this.motion?.restsBy(this.clock.frame) !== false;
    return this.rig.gliding || !still;
  }

  private render(detail: number): void {
    if (this.motion) this.screen.renderer.play(this.motion, this.clock.frame);
    this.screen.renderer.draw(this.rig.view, detail);
  }

  private drawCity(detail: number): void {
    if (!this.clock.stopped) this.render(detail);
    const city = this.picture?.city;
    if (!city || city.layout === this.announced) return;
    this.announced = city.layout;
    this.events.built(city.buildings.count);
  }

  private drawOverlay(): boolean {
    const { picture, rig } = this;
    if (!picture) return false;
    for (const minimap of this.minimaps) minimap.draw(picture, rig.view);
    const fading = this.screen.drawOverlay(picture, rig.view, this.clock.stopped ? undefined : this.hovered);
    if (this.motion) this.screen.drawRipples(picture, rig.view, this.motion, this.clock.frame);
    return fading;
  }

  private hold(held: boolean): void {
    this.screen.canvas.style.cursor = held ? "grabbing" : "";
    this.pacer.hold(held);
    this.pilot.hold(held);
  }

  private hover(point: Point | undefined): void {
    const site = point && this.siteAt(point);
    const at = point ?? this.pointer;
    if (site?.kind !== this.hovered?.kind || site?.index !== this.hovered?.index) this.pacer.redrawOverlay();
    this.pointer = point;
    this.hovered = site;
    this.screen.canvas.style.cursor = site ? "pointer" : "";
    if (at) this.events.hover(this.placeOf(site), this.screen.toClient(at));
  }

  private siteAt(point: Point): Site | undefined {
    return this.picture && this.screen.siteAt(this.picture, this.rig.view, point);
  }

  private placeOf(site: Site | undefined): Place | undefined {
    return this.picture && site && placeOf(this.picture.city, site);
  }
}

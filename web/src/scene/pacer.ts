/** The share of the canvas's pixels, each way, at each level of detail. Below the first, shadows go too. */
export const RESOLUTIONS = [1, 0.7, 0.5, 0.35];

export interface Stage {
  /** Moves whatever is moving. Gives true if the city will change again by itself. */
  advance(): boolean;
  /** Whether a newer city is on its way, as while a slider is dragged. */
  expectsMore(): boolean;
  drawCity(detail: number): void;
  /** Whether the GPU has finished the city that was drawn first since this last gave true. */
  finished(): boolean;
  /** Gives true if the overlay will change again by itself. */
  drawOverlay(): boolean;
}

const SLOW_MILLISECONDS = 75;
const QUICK_MILLISECONDS = 40;
const QUICK_FRAMES_TO_RISE = 20;
/** Changes closer together than this are one motion, and a pause this long ends it. */
const CALM_MILLISECONDS = 200;

/**
 * Draws only after a change. While changes follow each other and frames are slow it lowers the detail, and when they
 * stop it draws once more in full.
 */
export class Pacer {
  private frame: number | undefined;
  private cityStale = false;
  private overlayStale = false;
  private movingDetail = 0;
  private shownDetail = 0;
  private quickFrames = 0;
  private lastDrawn = Number.NEGATIVE_INFINITY;
  private timing: { readonly since: number; readonly detail: number } | undefined;
  /** True during a drag, whose pauses are not worth a slow frame. */
  private held = false;

  constructor(private readonly stage: Stage) {}

  redrawCity(): void {
    this.cityStale = true;
    this.redrawOverlay();
  }

  redrawOverlay(): void {
    this.overlayStale = true;
    this.wake();
  }

  hold(held: boolean): void {
    this.held = held;
    this.wake();
  }

  private wake(): void {
    this.frame ??= requestAnimationFrame(() => this.tick());
  }

  private tick(): void {
    this.frame = undefined;
    const now = performance.now();
    if (this.timing && this.stage.finished()) {
      this.learn(now - this.timing.since, this.timing.detail);
      this.timing = undefined;
    }
    // Frames queued behind a slow GPU would only make the picture lag further behind the hand.
    const backedUp =
      this.timing !== undefined && (this.movingDetail > 0 || now - this.timing.since > SLOW_MILLISECONDS);
    if (!backedUp) this.draw(now);
    if (this.timing || this.overlayStale || (this.shownDetail > 0 && !this.held)) this.wake();
  }

  private draw(now: number): void {
    const continues = this.stage.advance();
    const moving = continues || this.held || this.stage.expectsMore() || now - this.lastDrawn < CALM_MILLISECONDS;
    const redraw = this.cityStale || (this.shownDetail > 0 && !moving);
    if (redraw) {
      this.cityStale = continues;
      this.shownDetail = moving ? this.movingDetail : 0;
      this.lastDrawn = now;
      this.stage.drawCity(this.shownDetail);
      this.timing ??= { since: now, detail: this.shownDetail };
    }
    if (this.overlayStale) this.overlayStale = this.stage.drawOverlay() || this.cityStale;
  }

  private learn(milliseconds: number, detail: number): void {
    this.quickFrames = milliseconds < QUICK_MILLISECONDS ? this.quickFrames + 1 : 0;
    if (milliseconds > SLOW_MILLISECONDS) {
      const steps = Math.ceil(Math.log2(milliseconds / SLOW_MILLISECONDS));
      this.movingDetail = Math.max(this.movingDetail, Math.min(RESOLUTIONS.length - 1, detail + steps));
    } else if (this.quickFrames > 0 && detail === 0) {
      this.movingDetail = 0;
    } else if (this.quickFrames >= QUICK_FRAMES_TO_RISE) {
      this.movingDetail = Math.max(0, this.movingDetail - 1);
      this.quickFrames = 0;
    }
  }
}

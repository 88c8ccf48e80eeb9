/** The city's time, in seconds. While a film is shot, only the film moves it. */
export class Clock {
  /** The time of the frame being drawn. */
  frame = 0;
  stopped = false;
  private offset = 0;

  now(): number {
    return this.stopped ? this.frame : performance.now() / 1000 + this.offset;
  }

  tick(): void {
    this.frame = this.now();
  }

  stop(): void {
    this.tick();
    this.stopped = true;
  }

  /** Goes on from the last frame. */
  start(): void {
    this.stopped = false;
    this.offset = this.frame - performance.now() / 1000;
  }
}

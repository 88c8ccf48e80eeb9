export function flatContext(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext("2d");
  if (!context) throw new Error("The browser could not make a canvas to draw on.");
  return context;
}

/** Clears a canvas, matches its pixels to the screen's, and sets it up for drawing in CSS pixels. */
export function beginDrawing(context: CanvasRenderingContext2D, width: number, height: number): void {
  const { canvas } = context;
  const [across, down] = [width, height].map((side) => Math.max(1, Math.round(side * devicePixelRatio)));
  if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down });
  context.setTransform(across / width, 0, 0, down / height, 0, 0);
  context.clearRect(0, 0, width, height);
  context.globalAlpha = 1;
  context.lineCap = "round";
  context.lineJoin = "round";
}

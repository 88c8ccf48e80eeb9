import { layOut } from "./lay-out";
import type { LayoutRequest } from "./layout";

self.onmessage = ({ data }: MessageEvent<LayoutRequest>) => {
  const layout = layOut(data);
  const transfer = Object.values(layout).flatMap((part) => (ArrayBuffer.isView(part) ? [part.buffer] : []));
  self.postMessage(layout, { transfer });
};

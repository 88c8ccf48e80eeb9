import { bytesOf, unpack } from "./parts";

/** A classic worker, since Chromium starts no module worker for a file on disk. */
function startFrom(script: Uint8Array<ArrayBuffer>): Worker {
  return new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
}

export const startLayoutWorker = () => startFrom(bytesOf("layout"));
export const startHighlightWorker = async () => startFrom(await unpack("highlight"));

// The data blocks that `Export/Parts.cs` wrote into this document.

/** The block that holds an entry, and its bytes within that block once unpacked. */
type Location = readonly [block: string, start: number, end: number];

const MOST_KEPT_BLOCKS = 8;

function blockOf(id: string): HTMLScriptElement {
  const block = document.getElementById(`block-${id}`);
  if (block instanceof HTMLScriptElement) return block;
  throw new Error("A part of this file is missing. Export it again.");
}

export function bytesOf(id: string): Uint8Array<ArrayBuffer> {
  const text = atob(blockOf(id).text);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export async function unpack(id: string): Promise<Uint8Array<ArrayBuffer>> {
  try {
    const stream = new Blob([bytesOf(id)]).stream().pipeThrough(new DecompressionStream("gzip"));
    return new Uint8Array(await new Response(stream).arrayBuffer());
  } catch (cause) {
    throw new Error("A part of this file is damaged. Export it again.", { cause });
  }
}

function parse<T>(bytes: Uint8Array): T {
  return JSON.parse(new TextDecoder().decode(bytes));
}

/** Entries by name. A block is unpacked when one of its entries is first read. */
export function openParts() {
  let index = new Map<string, Location>();
  const opened = unpack("index").then((bytes) => {
    index = new Map(Object.entries(parse<Record<string, Location>>(bytes)));
  });
  const kept = new Map<string, Promise<Uint8Array>>();

  async function bytes(name: string): Promise<Uint8Array | undefined> {
    await opened;
    const location = index.get(name);
    if (!location) return undefined;
    const [id, start, end] = location;
    const block = kept.get(id) ?? unpack(id);
    kept.delete(id);
    kept.set(id, block);
    if (kept.size > MOST_KEPT_BLOCKS) kept.delete([...kept.keys()][0]);
    return (await block).subarray(start, end);
  }

  return {
    bytes,
    async json<T>(name: string): Promise<T | undefined> {
      const found = await bytes(name);
      return found && parse<T>(found);
    },
    /** For an entry that is stored as it is. Any other entry must have been read before. */
    address(name: string): string | undefined {
      const id = index.get(name)?.[0];
      return id && `data:${blockOf(id).type};base64,${blockOf(id).text}`;
    },
  };
}

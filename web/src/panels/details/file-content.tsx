import { Binary, FileText, ImageOff, Weight } from "lucide-preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { ManifestFile } from "../../manifest/manifest";
import { formatBytes } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { Message } from "../parts/message";
import { Source } from "./source";

const RASTER_IMAGE = /\.(png|jpe?g|gif|webp|avif|bmp|ico)$/i;
const VECTOR_IMAGE = /\.svg$/i;
/** Decoded, an image takes many times its size. */
const LARGEST_IMAGE = 50_000_000;

/** `panel` is its number in the trail. The selected file has 0. */
export function FileContent({ file, panel = 0 }: { file: ManifestFile; panel?: number }) {
  const { city, shell } = usePage();
  const [asText, setAsText] = useState(false);
  if (file.bytes === 0) return <Message icon={FileText} title="This file is empty" />;
  if (city.isLeftOut(file.path)) {
    return (
      <Message icon={Weight} title="This file is left out">
        <p>The export has no room for its {formatBytes(file.bytes)}.</p>
      </Message>
    );
  }
  // A text file with an image's name is a pointer to one, as Git LFS leaves.
  const isImage = (file.binary ? RASTER_IMAGE : VECTOR_IMAGE).test(file.path) && (file.bytes ?? 0) <= LARGEST_IMAGE;
  if (isImage && (file.binary || (!asText && !shell.sourceTool.value))) {
    return <Picture key={file.path} file={file} onShowText={file.binary ? undefined : () => setAsText(true)} />;
  }
  if (!file.binary) return <Source key={file.path} file={file} panel={panel} />;
  return (
    <Message icon={Binary} title="This is a binary file">
      <p>Its {formatBytes(file.bytes)} cannot be shown as text.</p>
    </Message>
  );
}

function Picture({ file, onShowText }: { file: ManifestFile; onShowText?: () => void }) {
  const { server } = usePage();
  const [size, setSize] = useState("");
  const versions = useRef(0);
  const address = useMemo(() => server.imageAddress(file.path, versions.current++), [file]);
  const [broken, setBroken] = useState<string>();
  return (
    <>
      {broken === address ? (
        <Message icon={ImageOff} title="This image cannot be shown" />
      ) : (
        <div class="picture">
          <img
            src={address}
            alt={file.path}
            onLoad={({ currentTarget }) => setSize(`${currentTarget.naturalWidth} × ${currentTarget.naturalHeight}`)}
            onError={() => setBroken(address)}
          />
        </div>
      )}
      <footer class="status-bar">
        <span>{size}</span>
        {onShowText && (
          <button type="button" class="link" onClick={onShowText}>
            Show the source
          </button>
        )}
      </footer>
    </>
  );
}

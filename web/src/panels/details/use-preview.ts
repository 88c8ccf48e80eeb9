import { useEffect, useRef, useState } from "preact/hooks";
import type { ManifestFile } from "../../manifest/manifest";
import { usePage } from "../../state/page";
import { createPreview } from "../../state/preview";

/** A saved file is another object. Its new text takes the old one's place once the rows in view are ready. */
export function usePreview(file: ManifestFile) {
  const { highlight, server } = usePage();
  const open = () => createPreview(server, highlight, file);
  const [preview, setPreview] = useState(open);
  const opened = useRef(file);
  useEffect(() => preview.close, [preview]);
  useEffect(() => {
    if (file === opened.current) return;
    opened.current = file;
    const next = open();
    let waiting = true;
    void next.prepare(preview.rowsInView()).then(() => {
      if (waiting) setPreview(next);
      waiting = false;
    });
    return () => {
      if (waiting) next.close();
      waiting = false;
    };
  }, [file]);
  return { preview, retry: () => setPreview(open()) };
}

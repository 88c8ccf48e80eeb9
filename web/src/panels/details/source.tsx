import "./source.css";
import { CircleAlert, ListOrdered, Search } from "lucide-preact";
import { useEffect } from "preact/hooks";
import type { ManifestFile } from "../../manifest/manifest";
import { usePage } from "../../state/page";
import { ENCODING_NAMES } from "../../text/encoding";
import { focusOn, SOURCE_TOOL_ID } from "../parts/focus";
import { IconButton } from "../parts/icon-button";
import { Message } from "../parts/message";
import { formatShare } from "../parts/wording";
import { SourceRows } from "./source-rows";
import { FindBar, LineBar } from "./source-tools";
import { usePreview } from "./use-preview";

export function Source({ file, panel }: { file: ManifestFile; panel: number }) {
  const { city, shell } = usePage();
  const { preview, retry } = usePreview(file);
  const error = preview.error.value;
  const gone = city.gone.value;
  useEffect(() => {
    if (error && !gone) retry();
  }, [gone]);

  if (error) {
    return (
      <Message icon={CircleAlert} title="The file could not be read" alert>
        <p class="cause">{error}</p>
        <button type="button" class="button" onClick={retry}>
          Try again
        </button>
      </Message>
    );
  }
  const rows = <SourceRows preview={preview} file={file} panel={panel} />;
  if (panel > 0) return rows;
  const format = preview.file.value?.index.format;
  const indexed = preview.indexed.value;
  const tool = shell.sourceTool.value;
  const toolButton = (wanted: "find" | "line") => ({
    pressed: tool === wanted,
    onClick() {
      shell.sourceTool.value = tool === wanted ? undefined : wanted;
      focusOn(SOURCE_TOOL_ID);
    },
  });
  return (
    <>
      {tool === "find" && <FindBar preview={preview} />}
      {tool === "line" && <LineBar lines={file.lines ?? 1} />}
      {rows}
      <footer class="status-bar">
        <span>
          {format && `${ENCODING_NAMES[format.encoding]}${format.markBytes ? " with BOM" : ""} · ${format.lineEnding}`}
          {indexed && !indexed.complete && ` · ${formatShare(indexed.end.offset, file.bytes ?? 0)} read`}
        </span>
        <IconButton icon={Search} label="Find in the file" {...toolButton("find")} />
        <IconButton icon={ListOrdered} label="Go to a line" shortcut=":" {...toolButton("line")} />
      </footer>
    </>
  );
}

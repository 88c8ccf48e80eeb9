import { CircleHelp, LoaderCircle } from "lucide-preact";
import type { ManifestFile } from "../../manifest/manifest";
import { type Page, usePage } from "../../state/page";
import { Message } from "../parts/message";

/** Says why the city, or one file of it, has no facts about its code. */
export function NoCode({ file }: { file?: ManifestFile }) {
  const page = usePage();
  const { coming, parsed } = page.dependencies;
  if (!parsed.value && coming.value) return <Message icon={LoaderCircle} title="The code is still being parsed" />;
  return (
    <Message icon={CircleHelp} title={parsed.value ? "This file was not parsed" : "No code was parsed"}>
      <p>{whyUnparsed(page, file)}</p>
    </Message>
  );
}

export function whyUnparsed({ city, dependencies }: Page, file: ManifestFile | undefined): string {
  const told = city.warnings.value.find(
    ({ code, path }) => code === "parsing-failed" || (code === "not-parsed" && path === file?.path),
  );
  if (told) return told.message;
  if (!dependencies.parsed.value && city.workspace.value?.saved) return "The file that was opened holds no imports.";
  if (!dependencies.parsed.value) return "Either --no-parse is set, or no file is in a language that CodeCity parses.";
  return `CodeCity does not parse ${file?.language ?? "this kind of file"}.`;
}

// Writes the page's manifest types from the JSON Schema. With --check, fails if they are out of date.
import { readFileSync, writeFileSync } from "node:fs";
import { compile } from "json-schema-to-typescript";

const SCHEMA = new URL("../docs/manifest.schema.json", import.meta.url);
const TYPES = new URL("../web/src/manifest/manifest.ts", import.meta.url);

const types = await compile(JSON.parse(readFileSync(SCHEMA, "utf8")), "Manifest", {
  additionalProperties: false,
  bannerComment: "// Generated from the C# records by `./build.sh generate`.",
  style: { printWidth: 120 },
});

if (!process.argv.includes("--check")) {
  writeFileSync(TYPES, types);
} else if (readFileSync(TYPES, "utf8") !== types) {
  console.error("The manifest's TypeScript types are out of date. Run ./build.sh generate.");
  process.exitCode = 1;
}

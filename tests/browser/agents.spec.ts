import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import type { Manifest } from "../../web/src/manifest/manifest";
import { expect, test } from "./support/fixtures";
import { expectSelected, hashValue, legend } from "./support/panels";
import { EXECUTABLE, environmentFor } from "./support/server";
import { writeTill } from "./support/till";

const ODD = "notes/a & b=#100% (é).md";

test("the official client asks every tool, sees an edit, and points at files", async ({ page, repository, home }) => {
  writeTill(repository).commit({ [ODD]: "# Notes\n" });
  const client = new Client({ name: "test", version: "1" });
  const faults: Error[] = [];
  client.onerror = (error) => faults.push(error);
  const env = environmentFor(home) as Record<string, string>;
  await client.connect(
    new StdioClientTransport({
      command: EXECUTABLE,
      args: ["mcp", "--token"],
      cwd: repository.path,
      env,
      stderr: "ignore",
    }),
  );
  const ask = async (name: string, given = {}, isError = false) => {
    const result = await client.callTool({ name, arguments: given });
    expect(result).toMatchObject({ isError, content: [{ type: "text" }] });
    return (result.content[0] as { text: string }).text;
  };
  let address: string;
  try {
    const { tools } = await client.listTools();
    expect(tools.map(({ name }) => name).join(" ")).toBe(
      "overview search describe dependencies callers impact hotspots findings review show",
    );
    expect(tools.every(({ annotations }) => annotations?.readOnlyHint)).toBe(true);
    expect(await ask("overview")).toContain("Size: 10 files in 4 folders");
    expect(await ask("describe", { path: join(repository.path, "src/tax.ts") })).toContain("`Author One` | 1");
    expect(await ask("dependencies", { path: "src\\cart.ts" })).toContain("`types/item.ts` | 2 | type");
    expect(await ask("impact", { paths: ["src/tax.ts"] })).toContain("`tests/cart.test.ts` | `src/cart.ts` | 3");
    expect(await ask("hotspots", { limit: 1 })).toMatch(
      /\(1-1 of \d; next offset 1\)\n.*\n`src\/(cart|price).ts` \| 100/,
    );
    expect(await ask("findings", { kind: "cycle" })).toMatch(/\(1\)\n.*\n.*price\.ts.*tax\.ts/);
    expect(await ask("review")).toContain("Nothing has changed.");
    expect(await ask("describe", { path: "src/crat.ts" }, true)).toContain("Nearest: `src/cart.ts`");
    expect(await ask("review", { base: "nowhere" }, true)).toContain("nowhere");
    await expect(client.callTool({ name: "delete", arguments: {} })).rejects.toThrow("no such tool");

    repository.write({
      "types/item.ts": 'import { total } from "../src/cart";\nexport const fresh = () => total([]);\n',
    });
    expect(await ask("callers", { symbol: "total" })).toContain("`types/item.ts:2` | `fresh`");
    expect(await ask("search", { query: "fresh" })).toContain("`types/item.ts:2`");
    expect(await ask("review")).toContain("1 file changed, +2 −1 lines");

    address = await ask("show", { paths: ["src/tax.ts", ODD, "tests"] });
    const { origin, search } = new URL(address);
    expect((await fetch(`${origin}/api/manifest`)).status).toBe(401);
    const manifest: Manifest = await (await fetch(`${origin}/api/manifest${search}`)).json();
    expect(manifest.files.find(({ path }) => path === "types/item.ts")?.status).toBe("edited");
    expect(await ask("show", { paths: ["main.ts:2"] })).toBe(`${origin}/${search}#file=main.ts&line=2`);

    await page.goto(address);
    const pointed = page.getByRole("complementary", { name: "Pointed at" });
    await expect(pointed.getByRole("listitem")).toHaveText([/^tax\.ts/, /^a & b=#100% \(é\)\.md/, /^cart\.test\.ts/]);
    await expect(legend(page)).toContainText("Pointed at");
    await pointed.getByRole("button", { name: "tax.ts" }).click();
    await expectSelected(page, "tax.ts");
    expect(await hashValue(page, "point")).toBe("src/tax.ts");
    await page.keyboard.press("Escape");
    await expect.poll(() => hashValue(page, "point")).toBeNull();
    expect(faults).toEqual([]);
  } finally {
    await page.close();
    await client.close();
  }
  await expect(fetch(address)).rejects.toThrow();
});

test("it answers while git is at work, and past its input until nobody reads", async ({ repository, home }) => {
  test.skip(process.platform === "win32", "The stand-in for git is a shell script.");
  writeTill(repository).commit({});
  const env = environmentFor(home);
  const pidFile = join(home, "pid");
  writeFileSync(join(home, "git"), `#!/bin/sh\necho $$ >> '${pidFile}'\nexec sleep 600\n`, { mode: 0o755 });
  const child = spawn(EXECUTABLE, ["mcp", repository.path], { env: { ...env, PATH: `${home}:${env.PATH}` } });
  try {
    const heard: object[] = [];
    createInterface({ input: child.stdout }).on("line", (line) => heard.push(JSON.parse(line)));
    const send = (message: object) => child.stdin.write(`${JSON.stringify({ jsonrpc: "2.0", ...message })}\n`);
    const clientInfo = { name: "test", version: "1" };
    send({ id: 1, method: "initialize", params: { protocolVersion: "2024-11-05", capabilities: {}, clientInfo } });
    send({ method: "notifications/initialized" });
    child.stdin.write("no JSON\n");
    send({ id: 2, method: "tools/call", params: { name: "overview", _meta: { progressToken: "t" } } });
    await expect
      .poll(() => heard.slice(0, 2), { intervals: [50] })
      .toMatchObject([
        { id: 1, result: { serverInfo: { name: "codecity" } } },
        { method: "notifications/progress", params: { progressToken: "t", message: "scanning: listing" } },
      ]);
    await expect.poll(() => existsSync(pidFile)).toBe(true);

    send({ id: 3, method: "tools/call", params: { name: "describe" } });
    child.stdin.end();
    await expect.poll(() => heard).toContainEqual(expect.objectContaining({ id: 3, result: expect.anything() }));
    const before = heard.length;
    await expect.poll(() => heard.length, { intervals: [50] }).toBeGreaterThan(before);
    child.stdout.destroy();
    expect(await once(child, "close")).toEqual([0, null]);
    for (const pid of readFileSync(pidFile, "utf8").trim().split("\n")) {
      expect(() => process.kill(Number(pid), 0)).toThrow("ESRCH");
    }
  } finally {
    child.kill();
  }
});

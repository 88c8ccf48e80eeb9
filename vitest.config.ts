import { defineConfig } from "vitest/config";

export default defineConfig({
  // The tested modules are pure, so the files can share a worker and what it has loaded.
  test: { include: ["tests/web/**/*.test.ts"], testTimeout: 60_000, pool: "threads", isolate: false },
});

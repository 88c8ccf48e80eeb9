import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export type Files = Readonly<Record<string, string | Uint8Array>>;

export interface CommitOptions {
  readonly subject?: string;
  readonly author?: string;
  /** By default the first commit is made on 1 January 2020, and each later one 100 days after the one before. */
  readonly date?: string;
}

const FIRST_DATE = Date.UTC(2020, 0, 1, 12);
const COMMIT_INTERVAL_MS = 100 * 24 * 60 * 60 * 1000;

/** The environment without anything that would tell git about the machine or its user. */
export function isolatedEnvironment(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_"));
  return { ...Object.fromEntries(kept), GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" };
}

/** A real folder, which its first commit turns into a real git repository. */
export class Repository {
  #commits = 0;

  constructor(readonly path: string) {
    mkdirSync(path, { recursive: true });
  }

  write(files: Files): this {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.path, name)), { recursive: true });
      writeFileSync(join(this.path, name), content);
    }
    return this;
  }

  commit(files: Files, { subject = "Change files", author = "Author One", date }: CommitOptions = {}): this {
    if (this.#commits === 0) this.git("init", "--initial-branch=main");
    const when = date ?? new Date(FIRST_DATE + this.#commits * COMMIT_INTERVAL_MS).toISOString();
    const identity = ["AUTHOR", "COMMITTER"].flatMap((role) => [
      [`GIT_${role}_NAME`, author],
      [`GIT_${role}_EMAIL`, "author@example.com"],
      [`GIT_${role}_DATE`, when],
    ]);
    this.write(files).git("add", "--all");
    this.#run(["commit", "--message", subject], Object.fromEntries(identity));
    this.#commits++;
    return this;
  }

  git(...args: string[]): string {
    return this.#run(args, {});
  }

  #run(args: string[], variables: NodeJS.ProcessEnv): string {
    const env = { ...isolatedEnvironment(), ...variables };
    return execFileSync("git", args, { cwd: this.path, env, encoding: "utf8", stdio: "pipe" }).trim();
  }
}

/** So many numbered lines of text. */
export function numberedLines(count: number, line = (number: number) => `line ${number}`): string {
  return Array.from({ length: count }, (_, index) => `${line(index + 1)}\n`).join("");
}

// The example in demo/server, on a free loopback port and a database of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createInterface } from "node:readline";

/** Runs the server that is built in `site` for as long as `use` takes. */
export async function withServer(site: string, use: (origin: string) => Promise<void>): Promise<void> {
  // The system's temporary folder may be in memory, where a write costs less than on a disk.
  const folder = mkdtempSync("target/bench-database-");
  const server = spawn(`${site}/server`, [site, "0", `${folder}/server.sqlite`], { stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(server, "exit");
  try {
    const [line] = await Promise.race([once(createInterface(server.stdout), "line"), ended]);
    const origin = /http:\S+/.exec(String(line))?.[0];
    if (!origin) throw new Error(`${site}/server did not start`);
    await use(origin);
  } finally {
    server.kill();
    await ended;
    rmSync(folder, { recursive: true });
  }
}

// A built page: its files, their download size, and a server for them.
import { readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { brotliCompressSync } from "node:zlib";

const MEDIA_TYPES: Record<string, string> = {
  css: "text/css",
  html: "text/html",
  js: "text/javascript",
  wasm: "application/wasm",
};

/** The page, and each file of the folder that it names. */
function filesOf(folder: string): Map<string, Buffer> {
  const page = readFileSync(`${folder}/index.html`);
  const named = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (path) => path.includes(".") && page.includes(path),
  );
  return new Map([["index.html", page], ...named.map((path) => [path, readFileSync(`${folder}/${path}`)] as const)]);
}

export function downloadBytes(folder: string): number {
  return [...filesOf(folder).values()].reduce((total, file) => total + brotliCompressSync(file).length, 0);
}

/** Serves just the files that are counted, on loopback, until the program ends. */
export async function host(folder: string, { withBrotli = false } = {}): Promise<string> {
  const files = filesOf(folder);
  if (withBrotli) for (const [path, file] of files) files.set(path, brotliCompressSync(file));
  const server = createServer(({ url = "/" }, reply) => {
    const path = url.split("?")[0].slice(1) || "index.html";
    reply.statusCode = files.has(path) ? 200 : 404;
    reply.setHeader("Content-Type", MEDIA_TYPES[path.split(".").at(-1) ?? ""] ?? "text/plain");
    if (withBrotli && files.has(path)) reply.setHeader("Content-Encoding", "br");
    reply.end(files.get(path));
  });
  await new Promise<void>((ready) => server.listen(0, "127.0.0.1", ready).unref());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

// Compares the public surface with its snapshot.
import { readFileSync, writeFileSync } from "node:fs";
import { surface } from "./surface";

const SNAPSHOT = "tools/api/snapshot.txt";

function stop(problem: string, lines: string[]): never {
  console.error(`${problem}\n${lines.map((line) => `  ${line}`).join("\n")}`);
  process.exit(1);
}

const [docs, option] = process.argv.slice(2);
const now = surface(docs);
const promised = readFileSync(SNAPSHOT, "utf8").split("\n").filter(Boolean);
const missingFrom = (lines: string[], other: Set<string>): string[] => lines.filter((line) => !other.has(line));

const [gone, added] = [missingFrom(promised, new Set(now)), missingFrom(now, new Set(promised))];
if (gone.length > 0) stop("These have gone or changed, which breaks programs that use them:", gone);
if (option === "--update") writeFileSync(SNAPSHOT, `${now.join("\n")}\n`);
else if (added.length > 0) stop("These are new. If they are meant to be public, run scripts/api --update:", added);
console.log(`The public API has ${now.length} lines, and none has gone.`);

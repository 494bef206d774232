// Saves what the table scripts have worked out.
import { existsSync, readFileSync, writeFileSync } from "node:fs";

/** Writes each text to its path. With `--check` it writes nothing, and the program fails if a file differs. */
export function writeOrCheck(files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) {
    if (!process.argv.includes("--check")) {
      writeFileSync(path, text);
    } else if (!existsSync(path) || readFileSync(path, "utf8") !== text) {
      console.error(`${path} is out of date. Run scripts/tables.`);
      process.exitCode = 1;
    }
  }
}

// Fails if files of src/ import each other in a circle, or if one imports from a higher layer.
import { existsSync, readFileSync } from "node:fs";
import { importFaults } from "./faults";
import { LAYERS } from "./layers";

const read = (file: string): string | undefined => (existsSync(`src/${file}`) ? readFileSync(`src/${file}`, "utf8") : undefined);

const faults = importFaults(read, LAYERS);
if (faults.length > 0) {
  console.error(faults.join("\n"));
  process.exit(1);
}
console.log("No files of src/ import each other in a circle, and no import points up the layers.");

// Writes the table of numbering plans, and the example numbers that test it. With --check it writes nothing, and fails
// if either differs from what the packages in tools/package.json give.
import { existsSync, readFileSync, writeFileSync } from "node:fs";

import { examplesFile } from "./examples";
import { plansFile } from "./plans";

const files = {
  "src/answer/phone/plans.rs": plansFile(),
  "tests/native/answer/phone-examples.tsv": examplesFile(),
};

for (const [path, text] of Object.entries(files)) {
  if (!process.argv.includes("--check")) {
    writeFileSync(path, text);
  } else if (!existsSync(path) || readFileSync(path, "utf8") !== text) {
    console.error(`${path} is out of date. Run scripts/tables.`);
    process.exitCode = 1;
  }
}

// Fails if the bench page or the starter has outgrown its budget.
import { downloadBytes } from "./site";

const BUDGET_BYTES = { "dist/bench": 96_000, "demo/starter/dist": 110_000 };

for (const [folder, budget] of Object.entries(BUDGET_BYTES)) {
  const bytes = downloadBytes(folder);
  console.log(`${folder} downloads ${bytes} bytes with Brotli; the budget is ${budget}.`);
  if (bytes > budget) process.exitCode = 1;
}

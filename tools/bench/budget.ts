// Fails if the bench page has outgrown its budget.
import { downloadBytes } from "./site";

const BUDGET_BYTES = 96_000;

const bytes = downloadBytes("dist/bench");
console.log(`The bench page downloads ${bytes} bytes with Brotli; the budget is ${BUDGET_BYTES}.`);
if (bytes > BUDGET_BYTES) process.exit(1);

// Gives wasm-bindgen's glue the short import and export names that wasm-opt gave the module.
// The long ones end in hashes, which Brotli can't compress, and stand in both files.
import { readFileSync, writeFileSync } from "node:fs";

interface Names {
  imports: [module: string, long: string, short: string][];
  exports: [long: string, short: string][];
}

const SHORT_MODULE = "a";

const [namesFile, glueFile] = process.argv.slice(2);
const names: Names = JSON.parse(readFileSync(namesFile, "utf8"));
let glue = readFileSync(glueFile, "utf8");

function rename(long: string, short: string): void {
  if (!glue.includes(long)) throw new Error(`${glueFile} has no ${long}; has wasm-bindgen changed its output?`);
  glue = glue.replace(long, () => short);
}

const modules = [...new Set(names.imports.map(([module]) => module))];
if (modules.length !== 1) throw new Error(`expected imports from one module, not from ${modules.join(" and ")}`);
rename(`"${modules[0]}":`, `${SHORT_MODULE}:`);
for (const [, long, short] of names.imports) rename(` ${long}:`, ` ${short}:`);

const exported = new Map(names.exports);
glue = glue.replace(/(?<![\w'"./])wasm\.(\w+)/g, (whole, long: string) => (exported.has(long) ? `wasm.${exported.get(long)}` : whole));
writeFileSync(glueFile, glue);

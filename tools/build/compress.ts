// Writes a Brotli and a gzip copy beside each of the given files.
import { readFileSync, writeFileSync } from "node:fs";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";

/** The best quality takes seconds for each megabyte, which is too long for an unoptimised build. */
const MOST_BYTES_AT_BEST_QUALITY = 3_000_000;

for (const path of process.argv.slice(2)) {
  const content = readFileSync(path);
  const isSmall = content.length <= MOST_BYTES_AT_BEST_QUALITY;
  writeFileSync(`${path}.br`, brotliCompressSync(content, { params: { [constants.BROTLI_PARAM_QUALITY]: isSmall ? 11 : 5 } }));
  writeFileSync(`${path}.gz`, gzipSync(content));
}

// Prints what each optional part adds to a page, from the builds in the given folder.
import { readdirSync } from "node:fs";
import { downloadBytes } from "./site";

const folder = process.argv[2];
const kilobytes = (bytes: number): number => Math.round(bytes / 100) / 10;
const plain = downloadBytes(`${folder}/none`);
const parts = readdirSync(folder).filter((part) => part !== "none");

console.log(`A themed form with one text field downloads ${kilobytes(plain)} KB with Brotli. Each part adds, in KB:`);
console.table(Object.fromEntries(parts.map((part) => [part, kilobytes(downloadBytes(`${folder}/${part}`) - plain)])));

// Gathers the book's sources in the given folder. They keep their places, so the links between them hold.
import { cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";

/** Leaves out the lines that only the doctests need, which mdBook would still search and copy. */
function withoutHiddenLines(page: string): string {
  return page.replace(/^```rust.*\n([^]*?)^```$/gm, (_, code: string) => {
    return "```rust\n" + code.replace(/^ *#( .*)?\n/gm, "").replace(/^\n+/, "") + "```";
  });
}

const [folder] = process.argv.slice(2);
const sources = `${folder}/src`;
rmSync(folder, { recursive: true, force: true });
cpSync("docs", `${sources}/docs`, { recursive: true });
for (const file of ["book.toml", "book.css"]) cpSync(`tools/book/${file}`, `${folder}/${file}`);
for (const file of ["SUMMARY.md", "demo-and-api.md"]) cpSync(`tools/book/${file}`, `${sources}/${file}`);
for (const file of readdirSync(".").filter((name) => name.startsWith("LICENSE-"))) cpSync(file, `${sources}/${file}`);

const summary = readFileSync("tools/book/SUMMARY.md", "utf8");
const crateRoot = readFileSync("src/lib.rs", "utf8");
const manual = readdirSync("docs", { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".md"));
for (const path of ["README.md", "CONTRIBUTING.md", ...manual.map((page) => `docs/${page}`)]) {
  const page = readFileSync(path, "utf8");
  const name = path === "README.md" ? "index.md" : path;
  if (!summary.includes(`(${name})`)) {
    console.error(`error: tools/book/SUMMARY.md does not list ${path}`);
    process.exitCode = 1;
  }
  if (/^```rust(?!,ignore)/m.test(page) && !crateRoot.includes(`include_str!("../${path}")`)) {
    console.error(`error: nothing compiles the examples of ${path}; add it to \`mod manual\` in src/lib.rs`);
    process.exitCode = 1;
  }
  writeFileSync(`${sources}/${name}`, withoutHiddenLines(page).replace(/(\]\((?:\.\.\/)*)README\.md/g, "$1index.md"));
}

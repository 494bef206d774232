// Fails if a link or a picture in the built book leads nowhere. Links to other sites are not followed.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";

const [book] = process.argv.slice(2);
const API = "api/yew_form_stepper/";

const pages = new Map<string, string>();
function read(path: string): string {
  if (!pages.has(path)) pages.set(path, readFileSync(join(book, path), "utf8"));
  return pages.get(path)!;
}

/** In the API docs, the README and the manual are ours to check, and so is each link to them. rustdoc checks the rest. */
function linksOf(page: string): string[] {
  const links = [...read(page).matchAll(/<(?:a|img)\b[^>]*? (?:href|src)="([^"]*)"/g)].map((match) => match[1]);
  const isProse = !page.startsWith("api/") || page === `${API}index.html` || page.startsWith(`${API}manual/`);
  return links.filter((link) => !/^[a-z]+:/.test(link) && (isProse || link.includes("manual/")));
}

function faultOf(page: string, link: string): string | undefined {
  const [address, fragment] = link.split("#").map(decodeURIComponent);
  const [file] = address.split("?");
  const target = file ? join(dirname(page), file) : page;
  if (file.startsWith("/") || target.startsWith("..")) return "leaves the book";
  if (!existsSync(join(book, target))) return "has no such file";
  // rustdoc's script finds the lines of a source file.
  if (fragment && !target.startsWith("api/src/") && !read(target).includes(` id="${fragment}"`)) return "has no such heading";
  return undefined;
}

const isChecked = (path: string) => path.endsWith(".html") && (path.startsWith(API) || !/^(api|demo)\//.test(path));
const checked = readdirSync(book, { recursive: true, encoding: "utf8" }).filter(isChecked);
const links = checked.flatMap((page) => [...new Set(linksOf(page))].map((link) => ({ page, link })));
const faults = links.flatMap(({ page, link }) => {
  const fault = faultOf(page, link);
  return fault ? [`error: ${page}: the link ${link} ${fault}`] : [];
});
if (links.length === 0) faults.push(`error: ${book} has no links to check`);

if (faults.length > 0) {
  console.error(faults.join("\n"));
  process.exit(1);
}
console.log(`All ${links.length} links lead somewhere.`);

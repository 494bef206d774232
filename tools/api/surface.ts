// Everything that a program can rely on, one fact a line.
import { readFileSync, readdirSync } from "node:fs";

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", nbsp: " ", quot: '"', "#39": "'" };

function filesIn(folder: string, name: RegExp): [path: string, content: string][] {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => name.test(path));
  return paths.map((path) => [path, readFileSync(`${folder}/${path}`, "utf8")]);
}

const captures = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map((match) => match[1]);

/** Without the layout, which differs between versions of rustdoc. */
function plain(html: string): string {
  return html
    .replace(/<a [^>]*class="tooltip".*?<\/a>|<summary.*?<\/summary>/gs, "")
    .replace(/<div class="where">/g, " ")
    .replace(/<[^>]*>/g, "")
    .replace(/&(#?\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole)
    .replace(/\s+/g, " ")
    .replace(/\( /g, "(")
    .replace(/,? \)/g, ")")
    .replace(/[, ]+$/, "")
    .trim();
}

function itemFacts(page: string): string[] {
  const [own] = page.split(/id="(?:synthetic-implementations|blanket-implementations|implementors|foreign-impls)"/);
  const [inherent, traits = ""] = own.replace(/id="deref-methods.*?(?=id="trait-implementations")/s, "").split('id="trait-implementations"');
  const declaration = captures(inherent, /<pre class="rust item-decl">(.*?)<\/pre>/gs).map(plain).join("");
  // Whatever can gain a member is listed member by member, so that gaining one is an addition.
  const canGrow = /#\[non_exhaustive\]|private fields|^pub trait|^macro_rules/.test(declaration);
  return [
    ...(declaration ? [canGrow ? declaration.replace(/ ?(\{|\(\/\*).*/, "") : declaration] : []),
    ...captures(inherent, /class="structfield section-header">.*?<code>(.*?)<\/code>/gs).map(plain),
    ...captures(inherent, /<h[34] class="code-header">(.*?)<\/h[34]>/gs).map(plain),
    ...captures(traits, /<h3 class="code-header">(.*?)<\/h3>/gs).map(plain),
  ].filter((fact) => !/StructuralPartialEq|ImplicitClone for/.test(fact));
}

export function surface(docs: string): string[] {
  const items = filesIn(docs, /(^|\/)\w+\.\w+\.html$/).filter(
    ([path, page]) => !path.startsWith("prelude/") && !page.includes('http-equiv="refresh"'),
  );
  const sources = [...filesIn("src", /\.rs$/), ...filesIn("themes", /\.css$/)].map(([, content]) => content).join("\n");
  const features = /^\[features\]$(.*?)^\[/ms.exec(readFileSync("Cargo.toml", "utf8"))?.[1] ?? "";
  const facts = [
    ...items.flatMap(([path, page]) => {
      const item = path.replace(/\w+\.(\w+)\.html$/, "$1").replaceAll("/", "::");
      return itemFacts(page).map((fact) => `${item}: ${fact}`);
    }),
    ...captures(readFileSync(`${docs}/prelude/index.html`, "utf8"), /id="reexport\.(\w+)"/g).map((name) => `prelude: ${name}`),
    ...filesIn(`${docs}/prelude`, /^\w+\.\w+\.html$/).map(([path]) => `prelude: ${path.split(".")[1]}`),
    ...captures(features, /^([\w-]+) =/gm).map((feature) => `feature: ${feature}`),
    ...captures(sources, /((?:--)?\byfs-[a-z][a-z-]*[a-z])/g).map((name) => `css: ${name}`),
    ...filesIn("scripts", /^\w+$(?<!lib)/).flatMap(([script, content]) =>
      captures(content.match(/^# Usage:.*/m)?.[0] ?? "", /(--[\w-]+)/g).map((flag) => `scripts/${script}: ${flag}`),
    ),
  ];
  return [...new Set(facts)].sort();
}

// A crate's tree of modules, with what each one defines, imports and mentions.
import { type Token, afterGroup, isName, tokenise } from "./tokens";

export interface PathInSource {
  segments: string[];
  line: number;
}

/** One leaf of a `use` tree. */
export interface Import extends PathInSource {
  /** The name that it brings into scope, or `*`. */
  name: string;
  isReExport: boolean;
}

export interface Module {
  /** Relative to src/. An inline module has the file of the module around it. */
  file: string;
  /** The names from the crate's root to this module. */
  path: string[];
  parent?: Module;
  children: Map<string, Module>;
  defined: Set<string>;
  /** Macros with `#[macro_export]`, which the crate's root has as its own. */
  exportedMacros: Set<string>;
  imports: Import[];
  /** Every path in the code outside `use` declarations, even one of a single name. */
  mentions: PathInSource[];
}

/** Gives the content of a file under src/, if there is one. */
export type ReadFile = (file: string) => string | undefined;

const DEFINING_WORDS = new Set(["struct", "enum", "union", "trait", "type", "fn", "const", "static"]);

/** The leaves of the `use` tree that starts at `start`, and the index after it. */
function readUseTree(tokens: Token[], start: number, prefix: string[]): { leaves: Omit<Import, "isReExport">[]; end: number } {
  const segments = [...prefix];
  let end = start;
  for (; end < tokens.length && !["{", "}", ",", ";", "as"].includes(tokens[end].text); end++) {
    const { text } = tokens[end];
    if (text !== "::" && text !== "$" && (text !== "self" || segments.length === 0)) segments.push(text);
  }
  if (tokens[end]?.text === "{") {
    const leaves = [];
    for (end++; end < tokens.length && tokens[end].text !== "}"; ) {
      const branch = readUseTree(tokens, end, segments);
      leaves.push(...branch.leaves);
      end = tokens[branch.end]?.text === "}" ? branch.end : branch.end + 1;
    }
    return { leaves, end: end + 1 };
  }
  const isRenamed = tokens[end]?.text === "as";
  const name = isRenamed ? tokens[end + 1].text : (segments.at(-1) ?? "");
  const leaf = { name, segments: name === "*" ? segments.slice(0, -1) : segments, line: tokens[start].line };
  return { leaves: [leaf], end: isRenamed ? end + 2 : end };
}

/** Whether an attribute is `cfg(test)`, or an `all(..)` that starts with `test` or `doctest`. */
const isOnlyForTests = (attribute: string): boolean => /^\[cfg\((all\()?(doc)?test[,)]/.test(attribute);

function readModule(tokens: Token[], place: Pick<Module, "file" | "path" | "parent">, read: ReadFile): Module {
  const module: Module = { ...place, children: new Map(), defined: new Set(), exportedMacros: new Set(), imports: [], mentions: [] };
  const text = (index: number): string => tokens[index]?.text ?? "";
  // These two describe the item that is being read.
  let attributes: string[] = [];
  let isPublic = false;
  let depth = 0;

  for (let index = 0; index < tokens.length; ) {
    const word = text(index);
    if (word === "#" && text(index + 1) === "[") {
      attributes.push(tokens.slice(index + 1, afterGroup(tokens, index + 1)).map((token) => token.text).join(""));
      index = afterGroup(tokens, index + 1);
      continue;
    }
    if (word === "pub") {
      isPublic = true;
      index = text(index + 1) === "(" ? afterGroup(tokens, index + 1) : index + 1;
      continue;
    }

    const isForTests = attributes.some(isOnlyForTests);
    if (word === "mod" && isName(text(index + 1))) {
      const name = text(index + 1);
      const path = [...module.path, name];
      const isInline = text(index + 2) === "{";
      const end = isInline ? afterGroup(tokens, index + 2) : index + 3;
      if (!isForTests) {
        const inline = () => readModule(tokens.slice(index + 3, end - 1), { file: module.file, path, parent: module }, read);
        module.children.set(name, isInline ? inline() : readFileModule(path, module, read));
      }
      index = end;
    } else if (word === "use" && text(index + 1) !== "<") {
      const { leaves, end } = readUseTree(tokens, index + 1, []);
      if (!isForTests) module.imports.push(...leaves.map((leaf) => ({ ...leaf, isReExport: isPublic })));
      index = end;
    } else if (word === "macro_rules") {
      module.defined.add(text(index + 2));
      if (attributes.includes("[macro_export]")) module.exportedMacros.add(text(index + 2));
      index += 3;
    } else if (isName(word)) {
      if (depth === 0 && DEFINING_WORDS.has(word)) module.defined.add(text(index + 1));
      const [isMember, line, segments] = [text(index - 1) === "." && text(index - 2) !== ".", tokens[index].line, [word]];
      for (index++; text(index) === "::" && isName(text(index + 1)); index += 2) segments.push(text(index + 1));
      if (!isMember) module.mentions.push({ segments, line });
    } else {
      depth += Number(word === "{") - Number(word === "}");
      index++;
    }
    [attributes, isPublic] = [[], false];
  }
  return module;
}

function readFileModule(path: string[], parent: Module | undefined, read: ReadFile): Module {
  const candidates = parent ? [`${path.join("/")}.rs`, `${path.join("/")}/mod.rs`] : ["lib.rs"];
  for (const file of candidates) {
    const source = read(file);
    if (source !== undefined) return readModule(tokenise(source), { file, path, parent }, read);
  }
  throw new Error(`src/ has no ${candidates.join(" or ")}`);
}

/** Every module but those that only tests compile, the root first. */
export function readCrate(read: ReadFile): Module[] {
  const withDescendants = (module: Module): Module[] => [module, ...[...module.children.values()].flatMap(withDescendants)];
  return withDescendants(readFileModule([], undefined, read));
}

// Which file uses which, with every path followed through re-exports to the file that defines the item.
import type { Module, PathInSource } from "./modules";

export interface Dependency {
  from: Module;
  to: Module;
  /** The first path in `from` that leads to `to`. */
  through: PathInSource;
}

/** What a name stands for: a module itself, or an item that the module defines. */
interface Definition {
  module: Module;
  isModule: boolean;
}

class Resolver {
  /** The look-ups under way, since glob imports may lead back to where they started. */
  private readonly pending = new Set<string>();

  constructor(private readonly modules: Module[]) {}

  /** Nothing for a path into another crate, or for a local name. */
  resolve(from: Module, segments: string[], wantsModule = false): Definition | undefined {
    let found: Definition | undefined = { module: from, isModule: true };
    for (const [index, segment] of segments.entries()) {
      // What follows an item is its variant or its method.
      if (!found?.isModule) break;
      const module: Module = found.module;
      if (segment === "crate") found = { module: this.modules[0], isModule: true };
      else if (segment === "super") found = module.parent && { module: module.parent, isModule: true };
      else if (segment !== "self") {
        found = this.lookUp(module, segment, wantsModule || index < segments.length - 1);
        // The compiler has found the name in this module, so a macro must have defined it there.
        if (!found && index > 0 && !module.imports.some(({ name }) => name === segment)) found = { module, isModule: false };
      }
    }
    return found;
  }

  /** A module may share its name with a function or a macro, and `wantsModule` says which is meant. */
  private lookUp(module: Module, name: string, wantsModule: boolean): Definition | undefined {
    const key = `${module.path.join("::")} ${name} ${wantsModule}`;
    if (this.pending.has(key)) return undefined;
    this.pending.add(key);
    const child = module.children.get(name);
    const macroHome = module.parent ? undefined : this.modules.find(({ exportedMacros }) => exportedMacros.has(name));
    const named = [
      child && { module: child, isModule: true },
      module.defined.has(name) ? { module, isModule: false } : undefined,
      macroHome && { module: macroHome, isModule: false },
      ...module.imports.filter((it) => it.name === name).map(({ segments }) => this.resolve(module, segments, wantsModule)),
    ].filter((definition) => definition !== undefined);
    const found = named.find(({ isModule }) => isModule === wantsModule) ?? named[0] ?? this.throughGlobs(module, name, wantsModule);
    this.pending.delete(key);
    return found;
  }

  private throughGlobs(module: Module, name: string, wantsModule: boolean): Definition | undefined {
    for (const glob of module.imports.filter((it) => it.name === "*")) {
      const source = this.resolve(module, glob.segments, true);
      const found = source?.isModule ? this.lookUp(source.module, name, wantsModule) : undefined;
      if (found) return found;
    }
    return undefined;
  }
}

/** One for each pair of files. Declaring a module or re-exporting an item is no use of it. */
export function dependenciesOf(modules: Module[]): Dependency[] {
  const resolver = new Resolver(modules);
  const byPair = new Map<string, Dependency>();
  for (const from of modules) {
    for (const through of [...from.imports.filter(({ isReExport }) => !isReExport), ...from.mentions]) {
      const found = resolver.resolve(from, through.segments);
      // A module that is imported whole is used through the paths that start with its name.
      if (!found || found.isModule || found.module.file === from.file) continue;
      const pair = `${from.file} ${found.module.file}`;
      if (!byPair.has(pair)) byPair.set(pair, { from, to: found.module, through });
    }
  }
  return [...byPair.values()];
}

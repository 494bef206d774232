// The two rules for imports: none in a circle, and none up the layers.
import { type Dependency, dependenciesOf } from "./dependencies";
import { type Module, type ReadFile, readCrate } from "./modules";

const describe = ({ from, to, through }: Dependency): string =>
  `src/${from.file}:${through.line} uses ${through.segments.join("::")} of src/${to.file}`;

/** The shortest chain of dependencies from a file back to itself. */
function shortestCycle(file: string, dependencies: Dependency[]): Dependency[] | undefined {
  // A map's iterator also visits the entries that are added on the way, which makes this a breadth-first search.
  const chains = new Map<string, Dependency[]>([[file, []]]);
  for (const [reached, chain] of chains) {
    for (const next of dependencies.filter(({ from }) => from.file === reached)) {
      if (next.to.file === file) return [...chain, next];
      if (!chains.has(next.to.file)) chains.set(next.to.file, [...chain, next]);
    }
  }
  return undefined;
}

/** Enough cycles to name every file that is in one. */
function cycles(modules: Module[], dependencies: Dependency[]): string[] {
  const named = new Set<string>();
  return modules.flatMap(({ file }) => {
    const cycle = named.has(file) ? undefined : shortestCycle(file, dependencies);
    cycle?.forEach(({ from }) => named.add(from.file));
    return cycle ? [["These files import each other in a circle:", ...cycle.map(describe)].join("\n  ")] : [];
  });
}

/** The layer that names a folder within the module's top one, or else the one that names the top one. */
function layerNaming([top, inner]: string[], layers: string[][]): number {
  const ofInner = layers.findIndex((layer) => layer.includes(`${top}/${inner}`));
  return ofInner >= 0 ? ofInner : layers.findIndex((layer) => layer.includes(top));
}

function layerFaults([root]: Module[], dependencies: Dependency[], layers: string[][]): string[] {
  // The crate's root is above every layer.
  const layerOf = ({ file, path }: Module): number =>
    file === root.file ? layers.length : layerNaming(path, layers);
  const unplaced = [...root.children.values()].filter((module) => layerOf(module) < 0);
  const upward = dependencies.filter(({ from, to }) => layerOf(from) >= 0 && layerOf(to) > layerOf(from));
  return [
    ...unplaced.map(({ path }) => `The module ${path[0]} has no layer in tools/imports/layers.ts.`),
    ...upward.map((dependency) => `This import points up the layers:\n  ${describe(dependency)}`),
  ];
}

/** A message for each breach of the rules. */
export function importFaults(read: ReadFile, layers: string[][]): string[] {
  const modules = readCrate(read);
  const dependencies = dependenciesOf(modules);
  return [...cycles(modules, dependencies), ...layerFaults(modules, dependencies, layers)];
}

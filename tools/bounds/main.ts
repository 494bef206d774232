// Compiles the library, with every feature, against the oldest version of each dependency that Cargo.toml allows.
//
// Stable Cargo can't be asked for oldest versions. It does use one version for all compatible requirements, so a crate
// that depends on the library and pins each of its dependencies has the same effect.
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";

interface Dependency {
  name: string;
  req: string;
  kind: "dev" | "build" | null;
  path?: string;
}

interface Metadata {
  target_directory: string;
  packages: { name: string; features: Record<string, string[]>; dependencies: Dependency[] }[];
}

const LIBRARY = "yew-form-stepper";

function stop(problem: string): never {
  console.error(problem);
  process.exit(1);
}

function lowerBound({ name, req }: Dependency): string {
  const [, major, minor = "0", patch = "0"] =
    /^\^(\d+)(?:\.(\d+))?(?:\.(\d+))?$/.exec(req) ?? stop(`Give ${name} a plain version such as "1.2.3" in place of "${req}".`);
  return `${major}.${minor}.${patch}`;
}

const metadata: Metadata = JSON.parse(execFileSync("cargo", ["metadata", "--no-deps", "--format-version=1"], { encoding: "utf8" }));
const library = metadata.packages.find(({ name }) => name === LIBRARY) ?? stop(`The workspace has no ${LIBRARY}.`);
const dependencies = library.dependencies.filter(({ kind, path }) => kind !== "dev" && !path);

// The pins are optional and never enabled: they take part in resolving, and add nothing to what is compiled.
const pins = new Set(
  dependencies.map((it) => `${it.name} = { version = "=${lowerBound(it)}", default-features = false, optional = true }`),
);
const manifest = `[package]
name = "lower-bounds"
edition = "2024"

[lib]
path = "lib.rs"

[workspace]

[dependencies]
${LIBRARY} = { path = ${JSON.stringify(process.cwd())}, features = ${JSON.stringify(Object.keys(library.features))} }
${[...pins].join("\n")}
`;

const folder = `${metadata.target_directory}/lower-bounds`;
mkdirSync(folder, { recursive: true });
writeFileSync(`${folder}/Cargo.toml`, manifest);
writeFileSync(`${folder}/lib.rs`, "");
// Indirect dependencies keep their locked versions where they can, so that a new release elsewhere breaks nothing here.
copyFileSync("Cargo.lock", `${folder}/Cargo.lock`);

for (const target of [[], ["--target", "wasm32-unknown-unknown"]]) {
  const check = ["check", "--quiet", "--manifest-path", `${folder}/Cargo.toml`, "--target-dir", `${folder}/target`, ...target];
  if (spawnSync("cargo", check, { stdio: "inherit" }).status !== 0) {
    stop("The library does not compile with the lower bounds in Cargo.toml. Raise the one that is too low.");
  }
}

const tree = execFileSync(
  "cargo",
  ["tree", "--manifest-path", `${folder}/Cargo.toml`, "--package", LIBRARY, "--target=all", "--depth=1", "--prefix=none"],
  { encoding: "utf8" },
);
const used = tree.split("\n").map((line) => line.split(/[ +]/, 2).join(" "));
const missed = dependencies.map((it) => `${it.name} v${lowerBound(it)}`).filter((wanted) => !used.includes(wanted));
if (missed.length > 0) stop(`Cargo did not use ${missed.join(", ")}, but:\n${tree}`);
console.log(`The library compiles with the lower bounds of its ${pins.size} dependencies.`);

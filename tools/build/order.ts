// Names each function of a wasm file so that like ones sort side by side, which Brotli compresses better.
// `wasm-opt --reorder-functions-by-name` then moves them.
import { appendFileSync, readFileSync } from "node:fs";

const [IMPORT_SECTION, CODE_SECTION] = [2, 10];

/** Reads the parts of a wasm file from the front. */
class Cursor {
  private at = 0;

  constructor(private readonly bytes: Buffer) {}

  get done(): boolean {
    return this.at >= this.bytes.length;
  }

  number(): number {
    const byte = this.bytes[this.at++];
    return byte < 128 ? byte : byte - 128 + 128 * this.number();
  }

  /** As many bytes as the number before them says. */
  sized(): Buffer {
    const length = this.number();
    return this.bytes.subarray(this.at, (this.at += length));
  }

  list<T>(item: (cursor: Cursor) => T): T[] {
    return Array.from({ length: this.number() }, () => item(this));
  }
}

const number = (value: number): number[] => (value < 128 ? [value] : [(value % 128) + 128, ...number(value >> 7)]);
const sized = (bytes: Iterable<number>): number[] => [...number([...bytes].length), ...bytes];

function skipImportedFunction(cursor: Cursor): void {
  const name = `${cursor.sized()}.${cursor.sized()}`;
  if (cursor.number() !== 0) throw new Error(`the import ${name} is not a function`);
  cursor.number();
}

/** Every run of four bytes in a function. */
function runsOf(body: Buffer): Set<number> {
  return new Set(Array.from({ length: body.length - 3 }, (_, at) => body.readUInt32LE(at)));
}

/** For each run, the functions that have it. This spares comparing every pair of functions. */
function ownersOf(runs: Set<number>[]): Map<number, number[]> {
  const owners = new Map<number, number[]>();
  runs.forEach((own, index) => {
    for (const run of own) {
      if (!owners.has(run)) owners.set(run, []);
      owners.get(run)?.push(index);
    }
  });
  return owners;
}

/** Each function's place, when each is followed by the one of those left that has most of its runs in common with it. */
function places(bodies: Buffer[]): number[] {
  const runs = bodies.map(runsOf);
  const owners = ownersOf(runs);
  const left = new Set(bodies.keys());
  const placeOf: number[] = [];
  for (let current = 0, place = 0; left.delete(current); place += 1) {
    placeOf[current] = place;
    const shared = new Uint32Array(bodies.length);
    for (const run of runs[current]) for (const owner of owners.get(run) ?? []) shared[owner] += 1;
    let best = { index: -1, likeness: -1 };
    for (const index of left) {
      const likeness = shared[index] / (runs[current].size + runs[index].size - shared[index] + 1);
      if (likeness > best.likeness) best = { index, likeness };
    }
    current = best.index;
  }
  return placeOf;
}

const [file] = process.argv.slice(2);
const sections = new Map<number, Cursor>();
for (const module = new Cursor(readFileSync(file).subarray(8)); !module.done; ) {
  sections.set(module.number(), new Cursor(module.sized()));
}
const imported = sections.get(IMPORT_SECTION)?.list(skipImportedFunction).length ?? 0;
const bodies = sections.get(CODE_SECTION)?.list((cursor) => cursor.sized()) ?? [];

const names = places(bodies).flatMap((place, index) => [
  ...number(imported + index),
  ...sized(Buffer.from(String(place).padStart(8, "0"))),
]);
const functionNames = [1, ...sized([...number(bodies.length), ...names])];
appendFileSync(file, Buffer.from([0, ...sized([...sized(Buffer.from("name")), ...functionNames])]));

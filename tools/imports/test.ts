// Small crates that break the rules for imports, and some that only seem to.
import assert from "node:assert/strict";
import { test } from "node:test";
import { importFaults } from "./faults";

const CRATE: Record<string, string> = {
  "lib.rs": "mod low; mod high; pub use high::{First, Second as Renamed}; pub mod prelude { pub use crate::high::*; }",
  "low.rs": "pub struct Base;",
  "high/mod.rs": "mod first; mod second; pub use first::First; pub(crate) use self::second::{Second, second};",
  "high/first.rs": "use super::Second;\npub struct First(Second, crate::low::Base);",
  "high/second.rs": "pub struct Second; pub fn second() {}",
};

/** The faults of the crate above, once code is added to some of its files. */
function faultsWith(added: Record<string, string>): string[] {
  const read = (file: string) => (file in CRATE || file in added ? `${CRATE[file] ?? ""}\n${added[file] ?? ""}` : undefined);
  return importFaults(read, [["low"], ["high"]]);
}

test("a cycle is printed with the lines that make it", () => {
  assert.deepEqual(faultsWith({ "high/second.rs": "use crate::First;" }), [
    "These files import each other in a circle:\n" +
      "  src/high/first.rs:1 uses super::Second of src/high/second.rs\n" +
      "  src/high/second.rs:2 uses crate::First of src/high/first.rs",
  ]);
});

test("a cycle is found however the path is written", () => {
  for (const code of [
    "use super::first::First;",
    "use crate::{high::{self, First as Other}, low::Base};",
    "fn f() { crate::high::First::new(); }",
    "fn f() -> Vec<super::First> {}",
    "fn f() { use super::First; }",
    "use super::first; fn f(_: first::First) {}",
    "use super::*; fn f(_: First) {}",
    "use crate::prelude::First;",
    "use super::first::MadeByAMacro;",
    "pub use super::First; fn f(_: First) {}",
    "macro_rules! m { () => { $crate::First } }",
    "mod inner { use super::super::First; }",
    "#[cfg(not(test))] mod inner { use crate::First; }",
    "fn f<'a>(_: &'a u8) -> impl Sized + use<'a> { ('\"', '\\'', Base { ..crate::First }) }",
  ]) {
    assert.match(faultsWith({ "high/second.rs": code }).join(), /in a circle/, code);
  }
});

test("a cycle may pass through a mod.rs and through three files", () => {
  const faults = faultsWith({ "high/mod.rs": "struct Own(First);", "high/second.rs": "use super::Own;" });
  assert.deepEqual(faults.map((fault) => fault.split("\n").length), [4]);
});

test("comments, strings, tests and re-exports make no cycle", () => {
  for (const code of [
    "",
    "/// See [`crate::First`].\n/* a /* nested */ crate::First */ fn f() {}",
    'const A: [&str; 2] = ["\\" crate::First", r#"" crate::First"#];',
    "#[cfg(test)] mod tests { use crate::First; }",
    '#[cfg(all(test, feature = "a"))] mod in_a_file;',
    "use other::First; fn f(first: First) { first.second(); }",
  ]) {
    assert.deepEqual(faultsWith({ "high/second.rs": code }), [], code);
  }
});

test("an import may not point up the layers", () => {
  assert.deepEqual(faultsWith({ "low.rs": "use crate::Renamed;" }), [
    "This import points up the layers:\n  src/low.rs:2 uses crate::Renamed of src/high/second.rs",
  ]);
  const exported = { "high/second.rs": "#[macro_export] macro_rules! made { () => {} }", "low.rs": "crate::made!();" };
  assert.match(faultsWith(exported).join(), /up the layers.*high\/second.rs/s);
});

test("a module must have a layer", () => {
  assert.deepEqual(faultsWith({ "lib.rs": "mod new;", "new.rs": "" }), ["The module new has no layer in tools/imports/layers.ts."]);
});

// Writes the crate's locale tables from CLDR. With `--check` it fails if they are not as it would write them.
import { writeOrCheck } from "../generated";
import { type Conventions, localeTags, rows } from "./conventions";
import { LICENCE, VERSION, fail } from "./source";
import { type Vocabulary, accentedLetters, vocabularies, vocabularyKey } from "./vocabularies";

/** The variants of the crate's `Language`. */
const LANGUAGES: Record<string, string | undefined> = {
  ar: "Arabic", de: "German", en: "English", es: "Spanish", fr: "French", it: "Italian", ja: "Japanese", ko: "Korean",
  nl: "Dutch", pl: "Polish", pt: "Portuguese", ru: "Russian", tr: "Turkish", uk: "Ukrainian", zh: "Chinese",
};

function header(summary: string): string {
  return `//! ${summary}
//!
//! \`scripts/tables\` writes this file from Unicode CLDR ${VERSION}, under the licence in \`LICENSE-UNICODE\`.
`;
}

/** A Rust string, with whatever a reader could not see escaped. */
function quoted(text: string): string {
  return JSON.stringify(text).replace(/(?! )[\p{Cf}\p{Z}]/gu, (unseen) => `\\u{${unseen.codePointAt(0)?.toString(16)}}`);
}

const constant = (key: string) => key.toUpperCase().replace("-", "_");

function listed(spellings: string[]): string {
  const odd = spellings.find((spelling) => /[|;]/.test(spelling));
  return odd ? fail(`"${odd}" holds a character that divides the lists.`) : spellings.join("|");
}

function wordsFile(all: Vocabulary[]): string {
  const constants = all.map(({ key, pattern, months, weekdays, fillers, eras }) => `
pub const ${constant(key)}: &Vocabulary = &Vocabulary {
    pattern: ${quoted(pattern)},
    months: ${quoted(months.map(listed).join(";"))},
    weekdays: ${quoted(weekdays.map(listed).join(";"))},
    fillers: ${quoted(listed(fillers))},
    eras: ${quoted(listed(eras))},
};
`);
  const letters = accentedLetters(all);
  return `${header("The words of dates in each language.")}
use crate::answer::vocabulary::Vocabulary;

/// The letters with accents that the words have.
pub const ACCENTED: &str = ${quoted(letters.map(([accented]) => accented).join(""))};
/// The same letters without them.
pub const UNACCENTED: &str = ${quoted(letters.map(([, plain]) => plain).join(""))};
${constants.join("")}`;
}

function localesFile(all: Map<string, Conventions>, keys: Set<string>): string {
  const lines = [...all].map(([tag, { language, vocabulary, numbers, order, calendars }]) => {
    const words = keys.has(vocabulary) && vocabulary !== "en" ? `Some(words::${constant(vocabulary)})` : "None";
    const cells = [quoted(tag), LANGUAGES[language] ?? "Other", numbers, order, calendars.join(" | ") || "NONE", words];
    return `    row(${cells.join(", ")}),\n`;
  });
  return `${header("Each language, each locale that differs from its language, and under `und` each region.")}
use super::words;
use crate::answer::calendars::{BUDDHIST, HEBREW, HIJRI, NONE};
use crate::answer::habits::{Row, row};
use crate::answer::{DateOrder::*, Language::*, NumberStyle::*};

pub const ROWS: &[Row] = &[
${lines.join("")}];
`;
}

const words = vocabularies();
const keys = new Set(words.map(({ key }) => key));
const tags = localeTags().map((tag) => `${tag} ${keys.has(vocabularyKey(tag)) ? "words" : "digits"}\n`);
writeOrCheck({
  "src/answer/cldr/words.rs": wordsFile(words),
  "src/answer/cldr/locales.rs": localesFile(rows(), keys),
  "tests/cldr-tags.txt": tags.join(""),
  "LICENSE-UNICODE": LICENCE,
});

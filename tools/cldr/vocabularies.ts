// Gathers the words of dates for each language, in each script that it is written in.
import { pieces, wholeDates } from "./patterns";
import {
  type Calendar, COVERAGE, TAGS, TERRITORIES, calendar, completed, earlierCalendar, joined, subtags, yearWord,
} from "./source";

/** So many of the most spoken languages have words, besides all those that CLDR covers in full. */
const MOST_SPOKEN = 70;

/** As `EVERYWHERE` in src/answer/calendar_words.rs. */
const READ_EVERYWHERE = ["en", "fr", "de", "es", "ar"];

const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
const MONTHS = Array.from({ length: 12 }, (_, index) => String(index + 1));

/** The reader takes `3月` for a number and a mark, since `月` alone is also Monday. */
const NUMBER_AND_MARK = /^\d+([月월])$/;

export interface Vocabulary {
  key: string;
  pattern: string;
  /** The spellings of each month. The first is the one that the pattern takes. */
  months: string[][];
  weekdays: string[][];
  fillers: string[];
  eras: string[];
}

/** `sr` for Serbian in its usual script, and `sr-Latn` in the other. */
export function vocabularyKey(tag: string): string {
  const { language, script } = completed(tag);
  return joined(language, script === completed(language).script ? undefined : script);
}

function languagesWithWords(): Set<string> {
  const speakers = new Map<string, number>();
  for (const { _population, languagePopulation = {} } of Object.values(TERRITORIES)) {
    for (const [tag, { _populationPercent }] of Object.entries(languagePopulation)) {
      const [language] = tag.split("_");
      speakers.set(language, (speakers.get(language) ?? 0) + Number(_population) * Number(_populationPercent));
    }
  }
  const languages = TAGS.filter((tag) => !tag.includes("-"));
  const bySpeakers = languages.filter(hasNames).sort((one, other) => (speakers.get(other) ?? 0) - (speakers.get(one) ?? 0));
  return new Set([...bySpeakers.slice(0, MOST_SPOKEN), ...languages.filter((tag) => COVERAGE[tag] === "modern")]);
}

/** Where nobody has given names yet, CLDR has `M01` to `M12`. */
function hasNames(tag: string): boolean {
  return calendar(tag).months.format.wide["1"] !== "M01";
}

function plain(spelling: string): string {
  return spelling.toLowerCase().normalize("NFD").replace(/[\s.,'’()/\u0300-\u036f-]|\p{Cf}/gu, "");
}

/** Drops the spellings that the reader can't tell from an earlier one, and those with no letter. */
function distinct(spellings: string[]): string[] {
  const kept = spellings.filter((spelling) => /[^\d]/.test(plain(spelling)));
  return kept.filter((spelling, at) => kept.findIndex((other) => plain(other) === plain(spelling)) === at);
}

/** Narrow names are left out: one letter stands for several months or days. */
function spellings(calendars: Calendar[], kind: "months" | "days", which: string): string[] {
  const all = calendars.flatMap((calendar) =>
    ["format", "stand-alone"].flatMap((context) =>
      ["wide", "abbreviated", "short"].flatMap((width) => calendar[kind][context][width]?.[which] ?? []),
    ),
  );
  return distinct(all.filter((name) => !NUMBER_AND_MARK.test(name) && !/^M\d\d$/.test(name)));
}

function fillers(calendar: Calendar): string[] {
  const literals = wholeDates(calendar).map((pattern) => pattern.map((piece) => ("literal" in piece ? piece.literal : " ")));
  return literals.flatMap((pattern) => pattern.join("").split(/[\s.,،()（）/-]/));
}

function commonEra({ eras }: Calendar): string[] {
  return [eras.eraAbbr, eras.eraNames].flatMap((names) => [names["1"], names["1-alt-variant"] ?? []].flat());
}

function longPattern(calendar: Calendar): string {
  const mark = NUMBER_AND_MARK.exec(calendar.months.format.wide["1"])?.[1];
  const written = pieces(calendar.dateFormats.long).map((piece) => {
    if ("literal" in piece) return piece.literal;
    if (piece.field.startsWith("MMM")) return mark ? `{m}${mark}` : "{n}";
    return piece.field.startsWith("G") ? commonEra(calendar)[0] : `{${piece.field[0].toLowerCase()}}`;
  });
  return written.join("");
}

function gather(key: string): Vocabulary {
  // English dates are described day first, as most of its regions write them.
  const main = key === "en" ? "en-001" : key;
  const tags = [main, ...TAGS.filter((tag) => vocabularyKey(tag) === key)];
  const calendars = [...tags.map(calendar), ...tags.flatMap(earlierCalendar)];
  return {
    key,
    pattern: longPattern(calendars[0]),
    months: MONTHS.map((month) => spellings(calendars, "months", month)),
    weekdays: WEEKDAYS.map((day) => spellings(calendars, "days", day)),
    fillers: distinct([...calendars.flatMap(fillers), yearWord(main)]),
    eras: distinct(calendars.flatMap(commonEra)),
  };
}

/** Whether a month would pass for another one in a language that is read everywhere, as Sotho's June, `Jan`, would. */
function clashes({ months }: Vocabulary, everywhere: Vocabulary[]): boolean {
  return months.some((names, month) => {
    const others = everywhere.flatMap((other) => other.months.filter((_, at) => at !== month).flat()).map(plain);
    return names.map(plain).some((name) => name.length >= 3 && others.some((other) => other.startsWith(name)));
  });
}

export function vocabularies(): Vocabulary[] {
  const languages = languagesWithWords();
  const keys = [...new Set(TAGS.map(vocabularyKey))].filter((key) => TAGS.includes(key) && hasNames(key));
  const all = keys.sort().map(gather);
  const everywhere = all.filter(({ key }) => READ_EVERYWHERE.includes(key));
  return all.filter((vocabulary) => languages.has(subtags(vocabulary.key).language) || clashes(vocabulary, everywhere));
}

/** Each small letter of the words that is another letter with accents, and that letter. */
export function accentedLetters(all: Vocabulary[]): [string, string][] {
  const words = all.flatMap(({ months, weekdays, fillers, eras }) => [months, weekdays, fillers, eras].flat(2));
  return [...new Set(words.join("").toLowerCase())].sort().flatMap((letter): [string, string][] => {
    const [base, ...accents] = letter.normalize("NFD");
    return /^[\u0300-\u036f\u0653-\u0655]+$/.test(accents.join("")) ? [[letter, base]] : [];
  });
}

// Reads the JSON packages in which Unicode publishes CLDR.
import { existsSync, readdirSync, readFileSync } from "node:fs";

const PACKAGES = "tools/node_modules";

type Names = Record<string, Record<string, Record<string, string>>>;
type Pattern = string | { _value: string };

export interface Calendar {
  /** By context, then by width, then by month or day. */
  months: Names;
  days: Names;
  eras: Record<string, Record<string, string>>;
  dateFormats: Record<string, Pattern>;
  dateTimeFormats: { availableFormats: Record<string, Pattern> };
}

export interface Marks {
  decimal: string;
  group: string;
  currencyGroup?: string;
}

interface Territory {
  _population: string;
  languagePopulation?: Record<string, { _populationPercent: string }>;
}

export interface Subtags {
  language: string;
  script?: string;
  region?: string;
  variant?: string;
}

export function fail(problem: string): never {
  throw new Error(problem);
}

function json(path: string) {
  return JSON.parse(readFileSync(`${PACKAGES}/${path}.json`, "utf8"));
}

const supplemental = (name: string) => json(`cldr-core/supplemental/${name}`).supplemental;

export const VERSION: string = json("cldr-core/package").version;
export const LICENCE = readFileSync(`${PACKAGES}/cldr-core/LICENSE`, "utf8");

/** The tags that have data of their own, without the root. */
export const TAGS = readdirSync(`${PACKAGES}/cldr-dates-full/main`).filter((tag) => tag !== "und").sort();

/** The tags, such as `de-DE`, whose data is that of a shorter tag. */
export const DEFAULT_TAGS: string[] = json("cldr-core/defaultContent").defaultContent;

export const TERRITORIES: Record<string, Territory> = supplemental("territoryInfo").territoryInfo;
export const CALENDARS: Record<string, string[] | undefined> = supplemental("calendarPreferenceData").calendarPreferenceData;
export const ALIASES: Record<string, { _replacement: string }> = supplemental("aliases").metadata.alias.languageAlias;
export const COVERAGE: Record<string, string | undefined> = json("cldr-core/coverageLevels").effectiveCoverageLevels;
const LIKELY: Record<string, string | undefined> = supplemental("likelySubtags").likelySubtags;

export function subtags(tag: string): Subtags {
  const [, language, script, region, variant] =
    /^([a-z]{2,3})(?:-([A-Z][a-z]{3}))?(?:-([A-Z]{2}|\d{3}))?(?:-(\w+))?$/.exec(tag) ?? fail(`${tag} is no tag.`);
  return { language, script, region, variant };
}

export function joined(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join("-");
}

/** Fills in what a tag most likely means: `zh-TW` is `zh-Hant-TW`, and `und-BR` is `pt-Latn-BR`. */
export function completed(tag: string): Subtags {
  const { language, script, region } = subtags(tag);
  const likely = subtags(
    LIKELY[joined(language, script, region)] ?? LIKELY[joined(language, script)] ?? LIKELY[language] ?? language,
  );
  return { language: likely.language, script: script ?? likely.script, region: region ?? likely.region };
}

/** The tag whose data serves this one, if CLDR has the language. */
export function servedBy(tag: string): string | undefined {
  if (TAGS.includes(tag)) return tag;
  const { language, script, region } = completed(tag);
  const candidates = [joined(language, script, region), joined(language, script), joined(language, region), language];
  return candidates.find((candidate) => TAGS.includes(candidate));
}

export function calendar(tag: string): Calendar {
  return json(`cldr-dates-full/main/${tag}/ca-gregorian`).main[tag].dates.calendars.gregorian;
}

/** The same in an earlier version, if that has the tag. People go on writing the names that CLDR has replaced. */
export function earlierCalendar(tag: string): Calendar[] {
  const path = `cldr-dates-earlier/main/${tag}/ca-gregorian`;
  return existsSync(`${PACKAGES}/${path}.json`) ? [json(path).main[tag].dates.calendars.gregorian] : [];
}

/** What the language calls a year. */
export function yearWord(tag: string): string {
  return json(`cldr-dates-full/main/${tag}/dateFields`).main[tag].dates.fields.year.displayName;
}

/** The marks that go with ASCII digits. The reader knows those of other digits in every locale. */
export function marks(tag: string): Marks {
  return json(`cldr-numbers-full/main/${tag}/numbers`).main[tag].numbers["symbols-numberSystem-latn"];
}

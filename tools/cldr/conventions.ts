// Works out how each locale writes numbers and dates, and the fewest rows from which the crate finds that again.
import { orderOfDigits, pieces } from "./patterns";
import {
  ALIASES, CALENDARS, DEFAULT_TAGS, TAGS, TERRITORIES, calendar, completed, fail, joined, marks, servedBy, subtags,
} from "./source";
import { vocabularyKey } from "./vocabularies";

/** The constants of src/answer/calendars.rs, and CLDR's names for each. */
const OTHER_CALENDARS = { HIJRI: /^(islamic|persian)/, BUDDHIST: /^buddhist/, HEBREW: /^hebrew/ };

export interface Conventions {
  language: string;
  vocabulary: string;
  /** A variant of the crate's `NumberStyle`. */
  numbers: string;
  /** A variant of the crate's `DateOrder`. */
  order: string;
  calendars: string[];
}

function numberStyle(tag: string): string {
  const { decimal, group, currencyGroup } = marks(tag);
  const groups = group + (currencyGroup ?? "");
  if (decimal === ",") return groups.includes(".") ? "PointThenComma" : "SpaceThenComma";
  return /[,،]/.test(groups) ? "CommaThenPoint" : "SpaceThenPoint";
}

/** Year first is read everywhere, so the order says what a year-last date means. With none or both it means nothing. */
function dateOrder(tag: string): string {
  const { dateFormats, dateTimeFormats } = calendar(tag);
  // The rarer patterns are often left as another locale has them.
  const orders = [dateFormats.short, dateFormats.medium, dateTimeFormats.availableFormats.yMd].map(pieces).map(orderOfDigits);
  const [dayFirst, monthFirst] = [orders.includes("dMy"), orders.includes("Mdy")];
  if (dayFirst === monthFirst) return "YearMonthDay";
  return dayFirst ? "DayMonthYear" : "MonthDayYear";
}

function otherCalendars(...tags: string[]): string[] {
  const used = tags.flatMap((tag) => CALENDARS[completed(tag).region ?? ""] ?? []);
  return Object.entries(OTHER_CALENDARS).flatMap(([name, names]) => (used.some((one) => names.test(one)) ? [name] : []));
}

function conventions(tag: string): Conventions {
  const source = servedBy(tag) ?? fail(`CLDR has no data for ${tag}.`);
  const { language } = subtags(source);
  return {
    language,
    vocabulary: vocabularyKey(source),
    numbers: numberStyle(source),
    order: dateOrder(source),
    calendars: otherCalendars(tag, language),
  };
}

/** Does what `find` does in src/answer/locale_table.rs. */
function find(rows: Map<string, Conventions>, tag: string): Conventions | undefined {
  const { language, script, region } = subtags(tag);
  const whole = rows.get(joined(language, script, region));
  const inScript = script ? rows.get(joined(language, script)) : undefined;
  const exact = whole ?? (inScript ? undefined : rows.get(joined(language, region)));
  const general = inScript ?? rows.get(language);
  const local = rows.get(joined("und", region));
  if (exact || !general || !local) return exact ?? general;
  return {
    ...general,
    numbers: general.numbers.endsWith("Point") === local.numbers.endsWith("Point") ? general.numbers : "Unknown",
    order: general.order === local.order ? general.order : "YearMonthDay",
    calendars: Object.keys(OTHER_CALENDARS).filter((name) => [...general.calendars, ...local.calendars].includes(name)),
  };
}

/** The tags of CLDR's locales, each also as browsers send it: without a script that goes without saying. */
export function localeTags(): string[] {
  const tags = [...TAGS, ...DEFAULT_TAGS].filter((tag) => !subtags(tag).variant && servedBy(tag));
  const short = tags.flatMap((tag) => {
    const { language, script, region } = subtags(tag);
    return script && completed(joined(language, region)).script === script ? [joined(language, region)] : [];
  });
  return [...new Set([...tags, ...short])].sort();
}

export function rows(): Map<string, Conventions> {
  const rows = new Map<string, Conventions>();
  for (const region of Object.keys(TERRITORIES).map((region) => `und-${region}`)) {
    if (servedBy(region)) rows.set(region, { ...conventions(region), language: "und", vocabulary: "und" });
  }
  for (const [alias, { _replacement }] of Object.entries(ALIASES)) {
    if (alias.length === 2 && servedBy(_replacement)) rows.set(alias, conventions(_replacement));
  }
  const tags = localeTags();
  const wanted = new Map(tags.map((tag) => [tag, conventions(tag)]));
  const isWrong = (tag: string) => JSON.stringify(find(rows, tag)) !== JSON.stringify(wanted.get(tag));
  // A new row can change what a longer tag finds, so the shorter ones come first.
  for (const tag of tags.toSorted((one, other) => one.length - other.length)) {
    if (isWrong(tag)) rows.set(tag, conventions(tag));
  }
  if (tags.some(isWrong)) fail(`The rows give the wrong locale for ${tags.filter(isWrong).join(", ")}.`);
  return new Map([...rows].sort(([one], [other]) => (one < other ? -1 : 1)));
}

// The table of numbering plans that src/answer/phone/plan.rs reads.
import { type CountryCode, getExampleNumber } from "libphonenumber-js/max";
import metadata from "libphonenumber-js/metadata.max.json";
import mobileExamples from "libphonenumber-js/mobile/examples";

import { simplify } from "./pattern";

/** The package writes 0 for what a plan lacks. */
type Absent = 0 | undefined;
type NumberType = [pattern: string, lengths?: number[]];
type Plan = [
  code: string,
  exit: string | Absent,
  numbers: string,
  lengths: number[],
  formats: unknown,
  trunk: string | Absent,
  trunkFormat: unknown,
  prefix: string | Absent,
  transform: string | Absent,
  trunkIsOptional: unknown,
  leadingDigits: unknown,
  types: [fixed: NumberType | Absent, mobile: NumberType | Absent, ...services: (NumberType | Absent)[]],
];

/** The version of the layout that `Plan` describes. */
const LAYOUT = 4;

/** Some countries have a trunk prefix that people don't write, such as the 1 of North America. */
function writtenTrunk(country: CountryCode, trunk: string): string {
  const example = getExampleNumber(country, mobileExamples);
  if (!example) throw new Error(`${country} has no example number`);
  const written = example.formatNational().replace(/\D/g, "");
  return written.endsWith(example.nationalNumber) ? written.slice(0, -example.nationalNumber.length) : trunk;
}

function line(plan: Plan, country?: CountryCode): string {
  const [code, exit, numbers, lengths, , trunk, , prefix, transform, , , types] = plan;
  const shortestOf = (type: NumberType) => Math.min(...(type[1] ?? lengths));
  const present = (some: (NumberType | Absent)[]) => some.filter((type) => typeof type === "object");
  const ordinary = present(types.slice(0, 2));
  const shortest = Math.min(...(ordinary.length > 0 ? ordinary.map(shortestOf) : lengths));
  const shortTypes = present(types).filter((type) => shortestOf(type) < shortest);

  const rule = /^(\d*)\$(\d)$/.exec(transform || "");
  if (transform && !rule) throw new Error(`The reader can't apply ${transform}, the rule of +${code}`);
  return [
    code,
    country ?? "",
    country ? writtenTrunk(country, trunk || "") : "",
    simplify(exit || ""),
    shortest,
    simplify(numbers),
    shortTypes.map(([pattern]) => simplify(pattern)).join("|"),
    simplify(prefix || trunk || "", rule ? Number(rule[2]) : undefined),
    rule?.[1] ?? "",
  ].join(";");
}

export function plansFile(): string {
  if (metadata.version !== LAYOUT) throw new Error(`libphonenumber-js has changed its layout to ${metadata.version}`);
  const countries = Object.values(metadata.country_calling_codes).flat();
  const lines = [
    ...countries.map((country) => line(metadata.countries[country] as Plan, country)),
    ...Object.values(metadata.nonGeographic).map((plan) => line(plan as Plan)),
  ];
  return `//! The world's numbering plans. Written by \`scripts/tables\`; do not edit.
//!
//! Derived from the metadata of libphonenumber, as the npm package libphonenumber-js ships it.
//! Copyright The Libphonenumber Authors, under the Apache License 2.0.

/// A line for each country, and for each code of no country: the calling code, the country, and then the other fields
/// of \`Plan\` in their order.
pub(super) const PLANS: &str = "\\
${lines.join("\n")}";
`;
}

// The example numbers that the tests read. They come from Google's own build of libphonenumber, which has one for each
// type of number, and shares no code with the table of plans.
import libphonenumber from "google-libphonenumber";

const { PhoneNumberFormat, PhoneNumberType, PhoneNumberUtil } = libphonenumber;
const util = PhoneNumberUtil.getInstance();

export function examplesFile(): string {
  const types = Object.values(PhoneNumberType).filter((type) => typeof type === "number");
  const lines = new Set<string>();
  for (const country of [...util.getSupportedRegions()].sort()) {
    // A country with another calling code, for a call abroad.
    const [foreign, foreignE164] = country === "FR" ? ["DE", "+4930123456"] : ["FR", "+33123456789"];
    const abroad = util.formatOutOfCountryCallingNumber(util.parse(foreignE164, foreign), country);
    // A tilde is libphonenumber's sign for a second dial tone, where people write a hyphen.
    lines.add([country, foreignE164, abroad.replace("~", "-")].join("\t"));
    for (const type of types) {
      const number = util.getExampleNumberForType(country, type);
      if (!number) continue;
      const formats = [PhoneNumberFormat.E164, PhoneNumberFormat.NATIONAL, PhoneNumberFormat.INTERNATIONAL];
      const trunk = util.getNddPrefixForRegion(country, true) ?? "";
      lines.add([country, ...formats.map((format) => util.format(number, format)), trunk].join("\t"));
    }
  }
  return `# Written by scripts/tables from libphonenumber's examples. Copyright The Libphonenumber Authors, Apache License 2.0.
# country, E.164, as dialled in the country, and for its own numbers the international spelling and the trunk prefix
${[...lines].map((line) => line.trimEnd()).join("\n")}
`;
}

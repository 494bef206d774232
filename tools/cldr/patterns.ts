// Takes apart CLDR's date patterns, such as `d 'de' MMMM 'de' y`.
import type { Calendar } from "./source";

/** A run of one pattern letter, or text that stands for itself. */
export type Piece = { field: string } | { literal: string };

export function pieces(pattern: Calendar["dateFormats"][string]): Piece[] {
  const text = typeof pattern === "string" ? pattern : pattern._value;
  return [...text.matchAll(/'((?:[^']|'')*)'|([a-zA-Z])\2*|[^'a-zA-Z]+/g)].map(([whole, quoted, letter]) => {
    if (letter) return { field: whole };
    return { literal: quoted === undefined ? whole : quoted.replaceAll("''", "'") || "'" };
  });
}

/** Every pattern that writes a day, a month and a year. */
export function wholeDates({ dateFormats, dateTimeFormats }: Calendar): Piece[][] {
  const styles = ["full", "long", "medium", "short"].map((style) => dateFormats[style]);
  const others = Object.entries(dateTimeFormats.availableFormats).filter(([fields]) => /^G?y+M+E*d+$/.test(fields));
  return [...styles, ...others.map(([, pattern]) => pattern)].map(pieces);
}

/** The order of a pattern's parts, such as `dMy`, if all three are written in digits. */
export function orderOfDigits(pattern: Piece[]): string | undefined {
  const fields = pattern.flatMap((piece) => ("field" in piece && /^[yMd]/.test(piece.field) ? [piece.field] : []));
  return fields.some((field) => field.startsWith("MMM")) ? undefined : fields.map((field) => field[0]).join("");
}

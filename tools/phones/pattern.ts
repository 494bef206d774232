// Rewrites libphonenumber's regular expressions in the smaller syntax that src/answer/phone/pattern.rs matches.

const TOKEN = /\\d|\[[\d-]+\]|\(\?:|\{\d+(?:,\d+)?\}|[\d()|?$]/gy;

function listDigits(set: string): string {
  return set.replace(/(\d)-(\d)/g, (_, low: string, high: string) => "0123456789".slice(Number(low), Number(high) + 1));
}

/** Each optional copy is nested in the one before, so that there is only one way to match a number of them. */
function repeat(atom: string, least: number, most: number): string {
  let optional = "";
  for (let count = least; count < most; count++) optional = optional ? `(${atom}${optional})?` : `${atom}?`;
  return atom.repeat(least) + optional;
}

/** Only the group with the number `kept` still captures. Syntax that the matcher lacks is an error. */
export function simplify(expression: string, kept?: number): string {
  const tokens: string[] = expression.match(TOKEN) ?? [];
  if (tokens.join("") !== expression) throw new Error(`The matcher lacks some syntax of ${expression}`);
  let groups = 0;

  function untilClosed(): string {
    const atoms: string[] = [];
    for (let token = tokens.shift(); token !== undefined && token !== ")"; token = tokens.shift()) {
      if (token === "(" && ++groups === kept) {
        atoms.push(`<${untilClosed()}>`);
      } else if (token.startsWith("(")) {
        atoms.push(`(${untilClosed()})`);
      } else if (token === "?" || token.startsWith("{")) {
        const [least, most = least] = token === "?" ? [0, 1] : token.slice(1, -1).split(",").map(Number);
        if (tokens[0] === "?") throw new Error(`The matcher lacks the lazy repeat of ${expression}`);
        atoms.push(repeat(atoms.pop() ?? "", least, most));
      } else {
        atoms.push(token === "\\d" ? "d" : listDigits(token));
      }
    }
    return atoms.join("");
  }
  return untilClosed();
}

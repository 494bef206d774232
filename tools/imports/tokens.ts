// Rust source as the words and punctuation that can form a path.

export interface Token {
  text: string;
  line: number;
}

const TOKEN = new RegExp(
  [
    String.raw`(?<comment>//[^\n]*)`,
    String.raw`(?<block>/\*)`,
    String.raw`(?<literal>[bc]?r(?<hashes>#*)".*?"\k<hashes>|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.[^']*)')`,
    String.raw`'?(?:r#)?[\p{L}\p{N}_]+|::|\S`,
  ].join("|"),
  "gsu",
);

/** The offset after a block comment whose content starts at `from`. Rust's block comments nest. */
function endOfComment(source: string, from: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = from;
  for (let depth = 1; depth > 0; ) {
    const mark = marks.exec(source);
    if (!mark) return source.length;
    depth += mark[0] === "/*" ? 1 : -1;
  }
  return marks.lastIndex;
}

/** Comments are left out, and every string or character becomes `""`. */
export function tokenise(source: string): Token[] {
  const pattern = new RegExp(TOKEN);
  const tokens: Token[] = [];
  let [line, counted] = [1, 0];
  for (let match; (match = pattern.exec(source)); ) {
    for (; counted < match.index; counted++) if (source[counted] === "\n") line++;
    if (match.groups?.block) pattern.lastIndex = endOfComment(source, pattern.lastIndex);
    else if (!match.groups?.comment) tokens.push({ text: match.groups?.literal ? '""' : match[0], line });
  }
  return tokens;
}

export const isName = (text: string): boolean => /^[\p{L}_]/u.test(text);

/** The index after the bracket that closes the one at `open`. */
export function afterGroup(tokens: Token[], open: number): number {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    if ("([{".includes(tokens[index].text)) depth++;
    else if (")]}".includes(tokens[index].text) && --depth === 0) return index + 1;
  }
  return tokens.length;
}

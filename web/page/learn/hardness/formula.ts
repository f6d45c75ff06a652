/** Reads a formula in conjunctive normal form, as people type it or in DIMACS. */
import type { Formula } from "../../../../wasm/functions/paper";
import { shorten } from "../../text/format";

/** More would be a matrix that nobody can read. */
const MOST_LITERALS = 600;

export interface NamedFormula {
  clauses: Formula;
  /** Of variable v, at v - 1. */
  names: string[];
}

interface Token {
  kind: string;
  text: string;
  line: number;
}

interface NamedLiteral {
  name: string;
  positive: boolean;
}

const KINDS = Object.entries({
  or: /^(\|\|?|∨|\\\/|\+|or)$/i,
  and: /^(&&?|∧|\/\\|and)$/i,
  not: /^([!¬~−-]|not)$/i,
  name: /^[\p{L}\p{N}_]+$/u,
});

function tokensOf(lines: string[]): Token[] {
  return lines.flatMap((text, index) =>
    (text.match(/[\p{L}\p{N}_]+|\|\||&&|\\\/|\/\\|\S/gu) ?? []).map((word) => ({
      kind: KINDS.find(([, pattern]) => pattern.test(word))?.[0] ?? word,
      text: word,
      line: index + 1,
    })),
  );
}

/** Clauses are joined by "and", or stand on lines of their own. Brackets round a clause may be left out. */
function parseTyped(lines: string[]): NamedLiteral[][] {
  const tokens = tokensOf(lines);
  let at = 0;
  const take = (kind: string) => (tokens[at]?.kind === kind ? tokens[at++] : undefined);

  function refuse(expected: string): never {
    const found = tokens[at];
    const place = found ? `Line ${found.line} has “${shorten(found.text, 20)}”` : "The formula ends";
    throw new Error(`${place} where it needs ${expected}. Write clauses such as (a | !b) & (b | c).`);
  }

  function literal(): NamedLiteral {
    let positive = true;
    while (take("not")) positive = !positive;
    return { name: (take("name") ?? refuse("a variable")).text, positive };
  }

  function clause() {
    const bracketed = take("(");
    if (bracketed && take(")")) return { literals: [], bare: false };
    const literals = [literal()];
    while (take("or")) literals.push(literal());
    if (bracketed && !take(")")) refuse("“|” or “)”");
    return { literals, bare: !bracketed && literals.length > 1 };
  }

  const clauses: NamedLiteral[][] = [];
  while (at < tokens.length) {
    const sharesLine = () => tokens[at]?.line === tokens[at - 1]?.line;
    const joined = clauses.length > 0 && take("and");
    if (!joined && sharesLine()) refuse("“&”");
    const followsAnd = joined && sharesLine();
    const { literals, bare } = clause();
    // By the usual precedence "a | b & c" is not two clauses, so it must not be read as two.
    if (bare && (followsAnd || (tokens[at]?.kind === "and" && sharesLine()))) {
      throw new Error(`Line ${tokens[at - 1]!.line} mixes “|” and “&”. Put brackets round each clause.`);
    }
    clauses.push(literals);
  }
  return clauses;
}

function parseDimacs(lines: string[]): NamedLiteral[][] {
  const clauses: NamedLiteral[][] = [];
  let open: NamedLiteral[] = [];
  for (const [index, line] of lines.entries()) {
    // SATLIB's files end with "%" and a 0 that is no clause.
    if (line.startsWith("%")) break;
    if (/^[cp]/.test(line)) continue;
    for (const word of line.match(/\S+/g) ?? []) {
      if (!/^-?\d+$/.test(word)) {
        throw new Error(
          `Line ${index + 1} has “${shorten(word, 20)}”. DIMACS clauses are whole numbers that end in 0.`,
        );
      }
      if (Number(word) === 0) {
        clauses.push(open);
        open = [];
      } else {
        open.push({ name: `x${Math.abs(Number(word))}`, positive: Number(word) > 0 });
      }
    }
  }
  return open.length > 0 ? [...clauses, open] : clauses;
}

const isDimacs = (lines: string[]) =>
  lines.some((line) => /^p\s+cnf\b/.test(line) || /^[-\d\s]+\s0$/.test(line));

/** Throws an Error that names the line and the cure. */
export function parseFormula(text: string): NamedFormula {
  const lines = text.split("\n").map((line) => line.trim());
  const clauses = isDimacs(lines) ? parseDimacs(lines) : parseTyped(lines);
  const literals = clauses.flat();
  if (clauses.length === 0) throw new Error("Type a formula such as (a | !b) & (b | c), or paste DIMACS.");
  if (literals.length > MOST_LITERALS) {
    throw new Error(`This has ${literals.length} literals. The lesson can draw up to ${MOST_LITERALS}.`);
  }
  const names = [...new Set(literals.map(({ name }) => name))].sort(
    new Intl.Collator("en", { numeric: true }).compare,
  );
  const numbered = ({ name, positive }: NamedLiteral) => (names.indexOf(name) + 1) * (positive ? 1 : -1);
  return { names, clauses: clauses.map((clause) => clause.map(numbered)) };
}

import { approximate, formatQuantity, type Quantity } from '../jobs/quantity.ts';
import { LIMITS } from '../limits.ts';
import { csvRow } from '../text/csv.ts';
import { latexText, markdownText, terminalText } from '../text/escape.ts';

export interface Column {
  /** Its title in CSV. */
  readonly key: string;
  readonly title: string;
  /**
   * `text` is left-aligned. The others are numbers, rounded for reading. In CSV an `exact` one keeps its
   * value, and a `measure` is a decimal, since a spreadsheet takes 7/3 for a date.
   */
  readonly kind: 'text' | 'exact' | 'measure';
}

export interface Table {
  readonly columns: readonly Column[];
  /** Read once. A cell of a number column that is not a number is written as it is. */
  readonly rows: Iterable<readonly string[]>;
}

const QUANTITY = /^\d+(?:[./]\d+)?$/;
const MEASURE_DIGITS = 12;
const WIDE_CHARACTER =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/gu;
/** A tabular cannot break across pages, so a long table is several. */
const LATEX_ROWS_PER_PAGE = 36;

/** 23/2 as 11.5. A fraction with no short decimal stays as it is. */
function asDecimal(quantity: Quantity): Quantity {
  const [numerator = '', denominator] = quantity.split('/');
  if (denominator === undefined || quantity.length > LIMITS.digits) return quantity;
  const places = denominator.length * 4;
  const scaled = BigInt(numerator) * 10n ** BigInt(places);
  if (scaled % BigInt(denominator) !== 0n) return quantity;
  const digits = String(scaled / BigInt(denominator)).padStart(places + 1, '0');
  const decimal = `${digits.slice(0, -places)}.${digits.slice(-places).replace(/0+$/, '')}`;
  return decimal.length > LIMITS.digits ? quantity : decimal;
}

function forCsv(cell: string, column: Column | undefined): string {
  if (column?.kind === 'text' || !cell.includes('/') || !QUANTITY.test(cell)) return cell;
  return column?.kind === 'exact'
    ? asDecimal(cell)
    : String(Number(approximate(cell).toPrecision(MEASURE_DIGITS)));
}

export function* csvTable({ columns, rows }: Table): Generator<string> {
  yield csvRow(columns.map(({ key }) => key));
  for (const row of rows) yield csvRow(row.map((cell, at) => forCsv(cell, columns[at])));
}

/** The titles and then the rows, rounded for reading and escaped. */
function* readableRows({ columns, rows }: Table, escaped: (text: string) => string): Generator<string[]> {
  yield columns.map(({ title }) => escaped(title));
  for (const row of rows) {
    yield row.map((cell, at) =>
      columns[at]?.kind !== 'text' && QUANTITY.test(cell) ? formatQuantity(cell) : escaped(cell),
    );
  }
}

function displayWidth(text: string): number {
  return [...text.replace(/\p{M}/gu, '').replace(WIDE_CHARACTER, '..')].length;
}

/** Aligned for a terminal. It holds all its rows at once. */
export function* textTable(table: Table): Generator<string> {
  const rows = [...readableRows(table, terminalText)];
  const widths = table.columns.map((_, at) =>
    rows.reduce((widest, row) => Math.max(widest, displayWidth(row[at] ?? '')), 0),
  );
  for (const row of rows) {
    const padded = row.map((cell, at) => {
      const padding = ' '.repeat((widths[at] ?? 0) - displayWidth(cell));
      return table.columns[at]?.kind === 'text' ? cell + padding : padding + cell;
    });
    yield `${padded.join('  ').trimEnd()}\n`;
  }
}

export function* markdownTable(table: Table): Generator<string> {
  let rule = `|${table.columns.map(({ kind }) => (kind === 'text' ? '---' : '--:')).join('|')}|\n`;
  for (const row of readableRows(table, markdownText)) {
    yield `| ${row.join(' | ')} |\n${rule}`;
    rule = '';
  }
}

/** Needs no package. */
export function* latexTable(table: Table): Generator<string> {
  const alignment = table.columns.map(({ kind }) => (kind === 'text' ? 'l' : 'r')).join('');
  const closing = '\\hline\n\\end{tabular}\n';
  const rows = readableRows(table, latexText);
  const line = (cells: readonly string[]): string => `${cells.join(' & ')} \\\\\n`;
  const opening = `\\begin{tabular}{${alignment}}\n\\hline\n${line(rows.next().value)}\\hline\n`;
  yield opening;
  let written = 0;
  for (const row of rows) {
    if (written > 0 && written % LATEX_ROWS_PER_PAGE === 0) yield `${closing}\n${opening}`;
    yield line(row);
    written++;
  }
  yield closing;
}

/** A whole document, so that it compiles as it is. */
export function* latexDocument(preamble: string, body: Iterable<string>): Generator<string> {
  yield `\\documentclass{article}\n${preamble}\\pagestyle{empty}\n\\setlength{\\parindent}{0pt}\n\\begin{document}\n`;
  yield* body;
  yield '\\end{document}\n';
}

import { LIMITS } from '../../limits.ts';
import { isNumber } from '../number-cell.ts';
import type { ReadOptions } from '../options.ts';
import { NO_UNIT } from '../units.ts';
import { type Grid, type Row, SAMPLE_ROWS, sampleOf, transposed, widthOf } from './grid.ts';
import { type Assignment, isNumeric, rolesAsGiven, rolesByPosition, rolesByTitle } from './roles.ts';
import { headerScore, parseTitle, unitIn } from './titles.ts';
import { SURE } from './vocabulary.ts';

/** Where the jobs are in a grid, and what its columns hold. It is judged from the first rows. */
export interface Layout extends Assignment {
  /** Upright, even if the table was written sideways. */
  readonly grid: Grid;
  readonly isSideways: boolean;
  /** Titles and notes that are not part of the table. */
  readonly outside: readonly Row[];
  readonly header?: Row;
  /** The unit that the header gives each column. */
  readonly units: readonly string[];
  /** How many of the grid's rows come before the first job. */
  readonly bodyStart: number;
  readonly sample: readonly Row[];
}

/** The rest of a long row says nothing new. */
const JUDGED_CELLS = 256;

const judged = (row: Row): string[] =>
  row.cells.slice(0, JUDGED_CELLS).filter((cell): cell is string => !!cell);
const numberCount = (row: Row): number => judged(row).filter(isNumber).length;
const hasNumbers = (row: Row): boolean => judged(row).some(isNumber);

function scoreAsHeader(row: Row): number {
  return 2 * numberCount(row) < judged(row).length ? headerScore(judged(row)) : 0;
}

/** A row of several numbers, or of a name and a number that is not a title such as "Homework 3". */
function isJobLike(row: Row, usualWidth: number): boolean {
  const isComment = /^(?:#|\/\/|%)(?!\d)/.test(judged(row)[0] ?? '');
  const isFull = row.cells.length >= usualWidth;
  return !isComment && (numberCount(row) >= Math.min(2, usualWidth) || (isFull && hasNumbers(row)));
}

function hasSizeTitle(row: Row): boolean {
  return judged(row).some((cell) => parseTitle(cell).meanings[0]?.role === 'processing');
}

/** The best row of known titles, or else a full row of words just above the numbers. */
function findHeader(rows: readonly Row[]): { headerAt: number; firstJobAt: number } {
  const widths = rows.filter(hasNumbers).map((row) => judged(row).length);
  const usualWidth = widths.sort((left, right) => left - right)[widths.length >> 1] ?? 1;
  const firstJobAt = rows.findIndex((row) => isJobLike(row, usualWidth));
  let [headerAt, best] = [-1, 0];
  for (const [at, row] of rows.entries()) {
    const score = scoreAsHeader(row);
    // Below rows that could be jobs, only a header beyond doubt counts.
    const isPlausible = firstJobAt < 0 || at <= firstJobAt ? score > 0 : score > SURE && !hasNumbers(row);
    const isWideEnough = score > SURE || judged(row).length >= usualWidth - Number(hasSizeTitle(row));
    const isRetitled = score === best && at < firstJobAt && judged(row).length === usualWidth;
    if (isPlausible && isWideEnough && (score > best || isRetitled) && (at !== firstJobAt || score > SURE)) {
      [headerAt, best] = [at, score];
    }
  }
  const above = rows[firstJobAt - 1];
  if (headerAt < 0 && above && !hasNumbers(above) && judged(above).length === usualWidth)
    headerAt = firstJobAt - 1;
  return { headerAt, firstJobAt: Math.max(firstJobAt, 0) };
}

/** Single capitals are likelier names than titles, so they only break ties. */
function scoreBeyondNames(cells: readonly string[]): number {
  return headerScore(cells.filter((cell) => !/^[A-Z]$/.test(cell))) + headerScore(cells) / 100;
}

/** The rows of a table that has its titles down the side, as scheduling textbooks print it. */
function sidewaysRows(rows: readonly Row[]): Row[] | undefined {
  if (rows.length >= SAMPLE_ROWS) return undefined;
  const label = (row: Row): string => judged(row)[0] ?? '';
  const isKnown = (row: Row): boolean => parseTitle(label(row)).meanings.length > 0;
  const holdsNumbers = (row: Row): boolean =>
    parseTitle(label(row)).meanings.some(({ role }) => isNumeric(role));
  // The row of names may lack its title, and may be 1, 2, 3.
  const mayBeNames = (row: Row): boolean =>
    !hasNumbers(row) || judged(row).every((cell, at) => cell === String(at + 1));
  const fields = rows.filter((row) => hasNumbers(row) && holdsNumbers(row));
  const width = Math.max(0, ...fields.map((row) => judged(row).length));
  const table = rows.filter(
    (row) => fields.includes(row) || judged(row).length >= width - Number(mayBeNames(row)),
  );
  const numbered = table.filter((row) => !mayBeNames(row));
  // Jobs may be called P and R, so single letters count only when every row has a known one.
  const isConvincing = fields.some((row) => label(row).length > 1)
    ? 2 * numbered.filter(isKnown).length > numbered.length
    : numbered.every(isKnown) && fields.some((row) => /p/i.test(label(row)));
  const score = scoreBeyondNames(table.map(label));
  const isUpright = rows.some((row) => scoreAsHeader(row) > 0 && scoreBeyondNames(judged(row)) >= score);
  if (!isConvincing || isUpright) return undefined;
  const top = table.findIndex(hasNumbers);
  return table.filter(
    (row, at) => fields.includes(row) || isKnown(row) || (at >= top - 1 && judged(row).length > 1),
  );
}

/** A row of names over a sideways table may have no title of its own in the corner. */
function withCorner(rows: readonly Row[]): Row[] {
  const [top, ...rest] = rows;
  if (!top) return [];
  const [corner = ''] = top.cells;
  const isTitled = parseTitle(corner).meanings.some(({ role }) => role === 'name' || hasNumbers(top));
  const isShort = !isTitled && top.cells.length === widthOf(rest) - 1;
  if (!isShort && corner !== '') return [...rows];
  return [{ ...top, cells: ['name', ...top.cells.slice(isShort ? 0 : 1)] }, ...rest];
}

/** Mends a header that is one cell off: `# r p w` as a comment, or a printed data frame with row labels. */
function aligned(header: Row, body: readonly Row[], grid: Grid): Row {
  const surplus = (row: Row): number => row.cells.length - header.cells.length;
  if (body.length === 0) return header;
  if (header.cells[0] === '#' && body.every((row) => surplus(row) === -1))
    return { ...header, cells: header.cells.slice(1) };
  const isLabelled = ({ cells: [first = ''] }: Row, at: number): boolean =>
    !isNumber(first) || (grid.isLoose === true && body.length > 1 && first === String(at));
  const namesFirst = parseTitle(header.cells[0]).meanings.some(({ role }) => role === 'name');
  const isShifted = body.every(
    (row, at) =>
      surplus(row) === 1 &&
      row.cells.at(-1) &&
      isLabelled(row, at) &&
      !(namesFirst && !isNumber(row.cells[0])),
  );
  return isShifted ? { ...header, cells: ['', ...header.cells] } : header;
}

/** The second line of a header: units, symbols, or the word "time" under "Arrival". */
function continuesHeader(row: Row | undefined): row is Row {
  const belongs = (cell: string): boolean =>
    unitIn(cell) !== undefined ||
    /^(?:[-–—/]|[([]\D*[)\]])$/.test(cell) ||
    parseTitle(cell).meanings.length > 0;
  return row !== undefined && !hasNumbers(row) && judged(row).every(belongs);
}

function uprightLayout(
  grid: Grid,
  rows: readonly Row[],
  options: ReadOptions,
  hasHeaderFirst: boolean,
): Layout {
  const { headerAt, firstJobAt } = hasHeaderFirst ? { headerAt: 0, firstJobAt: 1 } : findHeader(rows);
  const written = rows[headerAt];
  const subheader =
    written && !grid.isStrict && continuesHeader(rows[headerAt + 1]) ? rows[headerAt + 1] : undefined;
  const bodyStart = written ? headerAt + (subheader ? 2 : 1) : firstJobAt;
  const sample = rows.slice(bodyStart);
  const header =
    written &&
    aligned(
      written.cells.length > LIMITS.columns
        ? { ...written, cells: written.cells.slice(0, LIMITS.columns + 1) }
        : written,
      sample,
      grid,
    );
  // Without its empty cells, a row of units lines up with the header's end.
  const unitShift = grid.isLoose && header && subheader ? header.cells.length - subheader.cells.length : 0;
  const units = (header?.cells ?? []).map((title, column) => {
    const below = subheader?.cells[column - unitShift] ?? '';
    return parseTitle(title).unit || unitIn(below) || parseTitle(below).unit || NO_UNIT;
  });
  const numbered = sample.filter(hasNumbers);
  const assignment = options.columns
    ? rolesAsGiven(options.columns, header?.cells.length ?? widthOf(numbered))
    : header
      ? rolesByTitle(header, sample, options)
      : rolesByPosition(
          numbered.filter((row) => 2 * numberCount(row) >= judged(row).length),
          sample[0]?.line,
        );
  const outside = rows.slice(0, written ? headerAt : bodyStart);
  return { ...assignment, grid, isSideways: false, outside, header, units, bodyStart, sample };
}

export function layoutOf(grid: Grid, options: ReadOptions): Layout {
  const rows = sampleOf(grid);
  const sideways = grid.isStrict ? undefined : sidewaysRows(rows);
  if (!sideways) return uprightLayout(grid, rows, options, grid.isStrict === true);
  const turned = { ...grid, scan: transposed(withCorner(sideways)) };
  const outside = rows.filter((row) => !sideways.includes(row));
  return { ...uprightLayout(turned, sampleOf(turned), options, true), isSideways: true, outside };
}

/** The column at which a row has more or fewer cells than the table, if it has. */
export function misalignedAt({ roles, grid }: Layout, { cells }: Row): number | undefined {
  if (grid.isLoose && cells.length < roles.length) return cells.length;
  for (let column = roles.length; column < cells.length; column++) {
    if (!cells[column]) continue;
    // Words after the last number are a remark. Anything else may be half of a cell that was split.
    const isRemark = !grid.isLoose && isNumeric(roles.at(-1)) && !/^\d/.test(cells[column] ?? '');
    return isRemark ? undefined : column;
  }
  return undefined;
}

/** Whether a row has a number wherever a job needs one. */
export function fits(layout: Layout, row: Row): boolean {
  const { roles } = layout;
  return (
    roles.some(isNumeric) &&
    misalignedAt(layout, row) === undefined &&
    roles.every((role, column) => !isNumeric(role) || isNumber(row.cells[column]))
  );
}

/** How well a layout explains its rows. The better of two is greater at the first place that differs. */
export function merit(layout: Layout): number[] {
  const { header, sample, roles } = layout;
  const fitting = roles.includes('processing') ? sample.filter((row) => fits(layout, row)).length : 0;
  const titles = header ? headerScore(judged(header)) : 0;
  const numbers = sample.reduce((sum, row) => sum + numberCount(row), 0);
  const isTitled = titles > 0 && roles.includes('processing');
  // Rows that fit under known titles outweigh any that fit by position, so a bad cell is reported as one.
  return [
    Number(isTitled && numbers > 0),
    Number(fitting > 0),
    titles,
    fitting,
    fitting > 0 ? 0 : Math.sign(numbers),
  ];
}

import { zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '../errors.ts';
import { quote } from '../jobs/quantity.ts';
import { LIMITS } from '../limits.ts';
import { listed } from '../text/wording.ts';
import { AmbiguousInput, type Findings, type ReadOptions } from './options.ts';
import { scanOf } from './table/grid.ts';
import { fits, type Layout, layoutOf } from './table/layout.ts';
import { textLayout } from './table/text-table.ts';

const SPREADSHEET_DIGITS = 15;
const SHORT_DIGITS = 12;
const EXCEL_DAY_ZERO = Date.UTC(1899, 11, 30);
const LONGEST_DURATION_MS = 59 * 86_400_000;

/** A workbook stores 0.1 as 0.10000000000000001, and 0.1 + 0.2 as 0.30000000000000004. Both show short. */
function asShown(stored: string): string {
  const value = Number(stored);
  if (/^-?\d+$/.test(stored) || !Number.isFinite(value)) return stored;
  const shown = Number(value.toPrecision(SPREADSHEET_DIGITS));
  return String(shown === Number(value.toPrecision(SHORT_DIGITS)) ? shown : value);
}

/** A cell formatted as a time of day or a duration is a date just after the spreadsheet's day zero. */
function cellText(value: unknown): string {
  if (!(value instanceof Date)) return String(value ?? '').trim();
  const elapsed = value.getTime() - EXCEL_DAY_ZERO;
  if (elapsed >= 0 && elapsed < LONGEST_DURATION_MS) return `${Math.round(elapsed / 10) / 100} s`;
  return Number.isNaN(elapsed) ? 'an invalid date' : value.toISOString();
}

/** The library fills in every cell up to the furthest one, so one stray cell could exhaust memory. */
function checkExtent(xml: Uint8Array): void {
  let [rows, columns] = [0, 0];
  for (const [, letters = '', digits] of new TextDecoder()
    .decode(xml)
    .matchAll(/\br="([A-Z]*)(\d+)"[^<>]*(?<!\/)>/g)) {
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters].reduce((number, letter) => number * 26 + Number.parseInt(letter, 36) - 9, 0),
    );
  }
  if (rows * Math.max(1, columns) > LIMITS.sheetCells) {
    throw new InputError(
      `a sheet spans more than the limit of ${LIMITS.sheetCells.toLocaleString('en')} cells; copy the jobs to a new workbook`,
    );
  }
}

async function readSheets(files: Map<string, Uint8Array>): Promise<{ sheet: string; data: unknown[][] }[]> {
  for (const [path, xml] of files) if (path.includes('worksheets/')) checkExtent(xml);
  // Stored, not compressed: the library would inflate with no limit, and in workers that the page forbids.
  const stored = zipSync(Object.fromEntries(files), { level: 0 });
  try {
    return await readXlsxFile(stored.buffer as ArrayBuffer, { parseNumber: asShown });
  } catch {
    throw new InputError('the .xlsx file is damaged; save it again, or save it as CSV');
  }
}

function sheetLayout(data: readonly unknown[][], options: ReadOptions): Layout {
  const rows = data.map((values, index) => ({ line: index + 1, cells: values.map(cellText) }));
  // A CSV file opened with the wrong separator has each line in one cell.
  if (rows.every(({ cells }) => cells.length <= 1))
    return textLayout(rows.map(({ cells }) => cells[0]).join('\n'), options);
  return layoutOf({ scan: scanOf(rows), isTyped: true }, options);
}

function holdsJobs(layout: Layout): boolean {
  return layout.roles.includes('processing') && layout.sample.some((row) => fits(layout, row));
}

export async function workbookLayout(
  files: Map<string, Uint8Array>,
  options: ReadOptions,
  findings: Findings,
): Promise<Layout> {
  const sheets = (await readSheets(files)).map(({ sheet, data }) => ({
    name: sheet,
    data,
    layout: sheetLayout(data, { ...options, columns: undefined }),
  }));
  const names = sheets.map(({ name }) => name);
  findings.sheets = { names };
  const withJobs = sheets.filter(({ layout }) => holdsJobs(layout));
  const titled = withJobs.filter(({ layout }) => layout.header);
  const candidates = titled.length > 0 ? titled : withJobs;
  if (options.sheet === undefined && candidates.length > 1) {
    const answers = candidates.map(({ name }) => ({ value: name, label: `the sheet ${quote(name)}` }));
    throw new AmbiguousInput({ option: 'sheet', prompt: 'More than one sheet holds jobs.', answers });
  }
  const chosen =
    options.sheet === undefined
      ? (candidates[0] ?? sheets.find(({ layout }) => layout.header) ?? sheets[0])
      : sheets.find(({ name }) => name.toLowerCase() === options.sheet?.toLowerCase());
  if (!chosen)
    throw new InputError(
      `there is no sheet ${quote(options.sheet ?? '')}; the workbook has ${listed(names.map(quote)) || 'none'}`,
    );
  findings.sheets = { names, chosen: chosen.name };
  if (options.sheet === undefined && sheets.some((other) => other !== chosen && other.data.length > 0)) {
    findings.warnings.push(`Read the sheet ${quote(chosen.name)} only.`);
  }
  return options.columns ? sheetLayout(chosen.data, options) : chosen.layout;
}

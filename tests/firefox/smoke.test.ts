import puppeteer, { type Browser, type Page } from 'puppeteer-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { findProgram } from '../../scripts/lib/shell.mjs';
import { type Site, serveSite } from '../browser/site.ts';

const PATIENCE = { timeout: 40_000 };

let browser: Browser;
let site: Site;

beforeAll(async () => {
  const executablePath = process.env.FIREFOX ?? findProgram('firefox-esr', 'firefox');
  if (!executablePath) throw new Error('This test needs Firefox: install it, or set FIREFOX to its path.');
  site = await serveSite();
  browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1440, height: 900 },
    ...PATIENCE,
  });
});

afterAll(async () => {
  await browser?.close();
  await site?.close();
});

async function waitForCost(page: Page, policy: string, cost: string): Promise<void> {
  await page.waitForSelector(`tr[data-policy="${policy}"][data-cost="${cost}"]`, PATIENCE);
}

test.each([
  ['site', () => site.url],
  ['single file', () => new URL('../../dist/flowtime.html', import.meta.url).href],
])('in Firefox the %s runs the opening example, takes an edit and shares it', async (_, address) => {
  const page = await browser.newPage();
  const errors: unknown[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(address());
  await waitForCost(page, 'log-p', '209');

  // Under log-p, B has flow 11, and a weight of 2 leaves the schedule as it is.
  await page.click('input[aria-label="B: weight"]', { count: 3 });
  await page.keyboard.type('2');
  await waitForCost(page, 'log-p', '198');
  await page.click('button::-p-text(Share)');
  const field = await page.waitForSelector('dialog input[readonly]', PATIENCE);
  const link = (await field?.evaluate((input) => input.value)) ?? '';
  expect(link).toContain('jobs=0,7,16;1,1,2;');

  const other = await browser.newPage();
  await other.goto(link);
  await waitForCost(other, 'log-p', '198');
  expect(errors).toEqual([]);
  await Promise.all([page.close(), other.close()]);
});

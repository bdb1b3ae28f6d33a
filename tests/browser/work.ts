import type { Locator, Page } from '@playwright/test';
import { expect, expectCost } from './fixtures.ts';

/** Under SRPT, A has flow 12 and the other two cost 6. */
export const SMALL_LINK = '#v=1&jobs=0,8,3;1,2,1;1,2,1&policies=log-p,srpt';

export function expectFirstWeight(page: Page, weight: number): Promise<void> {
  return expectCost(page, 'srpt', String(12 * weight + 6));
}

export async function typeFirstWeight(page: Page, weight: number): Promise<void> {
  await page.getByLabel('A: weight').fill(String(weight));
  await expectFirstWeight(page, weight);
}

/** Jobs that never wait, so that each costs 1. */
export function linkToSpacedJobs(count: number): string {
  const rows = Array.from({ length: count }, (_, row) => `${2 * row},1,1`);
  return `#v=1&jobs=${rows.join(';')}&policies=srpt`;
}

export async function openDialog(page: Page, tool: 'Share' | 'Saved'): Promise<Locator> {
  await page.getByRole('button', { name: tool, exact: true }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toBeVisible();
  return dialog;
}

export async function sharedLink(page: Page): Promise<string> {
  const dialog = await openDialog(page, 'Share');
  return dialog.getByLabel('Link', { exact: true }).inputValue();
}

export async function importFile(page: Page, name: string, buffer: Buffer): Promise<void> {
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  const dialog = page.getByRole('dialog');
  await dialog
    .locator('input[type=file]')
    .setInputFiles({ name, buffer, mimeType: 'application/octet-stream' });
  await dialog.getByRole('button', { name: /^Import \d/ }).click();
}

import { expect, resultRow, test } from './fixtures.ts';
import { linkToMany } from './many-jobs.ts';

test('a long table draws few rows, its last can be edited, and a lane zooms down to single jobs', async ({
  page,
}) => {
  await page.goto(linkToMany(20_000, 55, { policies: 'wsrpt' }));
  const cost = await resultRow(page, 'wsrpt').getAttribute('data-cost');
  expect(await page.locator('.job-editor tr').count()).toBeLessThan(40);
  await page.getByLabel('J1: size').focus();
  await page.keyboard.press('Control+ArrowDown');
  await expect(page.getByLabel('J20000: size')).toBeFocused();
  await page.keyboard.type('500');
  await expect(resultRow(page, 'wsrpt')).not.toHaveAttribute('data-cost', cost ?? '');
  await page.getByRole('button', { name: 'Fit the selection' }).click();
  await expect(async () => {
    await page.mouse.move(0, 0);
    await page.getByRole('img', { name: /^WSRPT:/ }).hover();
    await expect(page.locator('.slice-tip')).toContainText('J20000 runs from', { timeout: 500 });
  }).toPass();
  await resultRow(page, 'wsrpt').getByRole('button', { name: 'WSRPT' }).click();
  const perJob = page.getByRole('region', { name: 'Jobs under WSRPT' });
  await perJob.evaluate((scroller) => scroller.scrollTo(0, scroller.scrollHeight));
  await expect(perJob.getByRole('row', { name: /^J20000/ })).toContainText(/4 × \d+ = \d+/);
});

test('slow work shows progress and can be cancelled, and an edit overtakes it', async ({ page }) => {
  await page.goto(linkToMany(5000, 30, { policies: 'srpt,wps', exact: '1' }));
  await expect(page.getByRole('progressbar', { name: 'Running WPS' })).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.locator('.run-status')).toContainText('Cancelled');
  await page.getByRole('button', { name: 'Run the rest' }).click();
  await expect(page.getByRole('progressbar', { name: 'Running WPS' })).toBeVisible();
  await page.getByRole('button', { name: 'Start over' }).click();
  await expect(resultRow(page, 'wps')).toHaveAttribute('data-cost', '1');
  await expect(page.locator('.run-status')).toBeEmpty();
});

test('zoomed out, a shared machine is not passed off as one job', async ({ page }) => {
  await page.goto(linkToMany(2000, 1, { policies: 'wps' }));
  await expect(resultRow(page, 'wps')).toHaveAttribute('data-cost', /\d/);
  await expect(async () => {
    await page.mouse.move(0, 0);
    await page.getByRole('img', { name: /^WPS:/ }).hover({ position: { x: 200, y: 15 } });
    await expect(page.locator('.slice-tip')).toContainText(/^\s*\d+ jobs share the machine/, {
      timeout: 500,
    });
  }).toPass();
});

test('a long table is printed in whole rows, and says which', async ({ page }) => {
  await page.goto(linkToMany(100, 55, { policies: 'fcfs' }));
  await expect(resultRow(page, 'fcfs')).toBeVisible();
  await expect(page.getByText('Rows 1 to 18 of 100.')).toBeHidden();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText('Rows 1 to 18 of 100.')).toBeInViewport();
  await expect(page.getByLabel('J18: size')).toBeInViewport({ ratio: 1 });
});

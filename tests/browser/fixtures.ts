import { test as base, expect, type Locator, type Page } from '@playwright/test';
import axe from 'axe-core';
import { serveSite } from './site.ts';

export { expect };

const DESKTOP = { width: 1440, height: 900 };
export const PHONE = { width: 360, height: 740 };

/** `page.goto('./#v=1&…')` opens the built site. An uncaught error in the page fails the test. */
export const test = base.extend<object, { siteUrl: string }>({
  siteUrl: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await serveSite();
      await use(site.url);
      await site.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ siteUrl }, use) => use(siteUrl),
  page: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(page);
    expect(errors).toEqual([]);
  },
});

export function resultRow(page: Page, policy: string): Locator {
  return page.locator(`tr[data-policy="${policy}"]`);
}

export async function expectCost(page: Page, policy: string, cost: string): Promise<void> {
  await expect(resultRow(page, policy)).toHaveAttribute('data-cost', cost);
}

/** axe-core finds nothing and nothing sticks out sideways: on a dark phone, then on a light desktop. */
export async function expectAccessible(page: Page): Promise<void> {
  await page.evaluate(axe.source);
  for (const [size, colorScheme] of [
    [PHONE, 'dark'],
    [DESKTOP, 'light'],
  ] as const) {
    await page.setViewportSize(size);
    await page.emulateMedia({ colorScheme });
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
      .toBeLessThanOrEqual(size.width);
    const violations = await page.evaluate(async () => {
      const results = await (window as unknown as { axe: typeof axe }).axe.run({
        resultTypes: ['violations'],
      });
      return results.violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
    });
    expect(violations, `at ${size.width} px`).toEqual([]);
  }
}

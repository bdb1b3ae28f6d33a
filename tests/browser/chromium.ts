import { chromiumPath } from '../../scripts/lib/chromium.mjs';

export function findChromium(): string {
  const found = chromiumPath();
  if (!found) throw new Error('The browser tests need Chromium: install it, or set CHROMIUM to its path.');
  return found;
}

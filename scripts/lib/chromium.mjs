import { findProgram } from './shell.mjs';

/** @returns {string | undefined} the browser named by CHROMIUM, or else the first one on PATH */
export function chromiumPath() {
  return (
    process.env.CHROMIUM ??
    findProgram('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable')
  );
}

import type { PluginOption } from 'vite';
import { contentSecurity } from './content-security.ts';
import { offline } from './offline.ts';

/** What lets the built page run anywhere. */
export function anywhere(): PluginOption[] {
  return [contentSecurity(), offline()];
}

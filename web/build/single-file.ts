import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { withPolicy } from './content-security.ts';

const FILE_NAME = 'flowtime.html';

function hashesOf(html: string, tag: 'script' | 'style'): string {
  // The script's text may mention tags, but never its own closing tag, so one pass keeps the two apart.
  return [...html.matchAll(/<(script|style)\b[^>]*>(.*?)<\/\1>/gs)]
    .filter(([, found]) => found === tag)
    .map(([, , text = '']) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`)
    .join(' ');
}

const inlineParts: Plugin = {
  name: 'flowtime:inline-parts',
  enforce: 'pre',
  config: () => ({
    build: { outDir: '../dist', emptyOutDir: false },
    // A page opened from a file may start a classic worker from a blob, but not a module.
    worker: { format: 'iife', rolldownOptions: { output: { codeSplitting: false } } },
  }),
  // Vite leaves a page's icon as a file unless it is asked not to.
  transformIndexHtml: {
    order: 'pre',
    handler: (html) => html.replace(/rel="icon" href="[^"]+/, '$&?inline'),
  },
  resolveId(source, importer) {
    return source.endsWith('?worker') ? this.resolve(`${source}&inline`, importer) : null;
  },
};

const sealFile: Plugin = {
  name: 'flowtime:seal-file',
  enforce: 'post',
  generateBundle: {
    order: 'post',
    handler(_options, bundle): void {
      const { 'index.html': page, ...others } = bundle;
      if (page?.type !== 'asset' || Object.keys(others).length > 0) {
        this.error(`The page is not one file. Left over: ${Object.keys(others).join(', ')}`);
      }
      // A browser hashes the text after it has made these changes.
      const html = String(page.source).replace(/\r\n?/g, '\n').replaceAll('\0', '\\x00');
      const source = withPolicy(html, {
        'script-src': `${hashesOf(html, 'script')} 'wasm-unsafe-eval'`,
        'style-src': hashesOf(html, 'style'),
        'worker-src': 'blob:',
        'connect-src': 'data:',
        'img-src': 'data: blob:',
      });
      delete bundle['index.html'];
      this.emitFile({ type: 'asset', fileName: FILE_NAME, source });
    },
  },
};

/** The whole page, with its worker and WebAssembly, as one HTML file. */
export function singleFile(): Plugin[] {
  return [inlineParts, viteSingleFile() as Plugin, sealFile];
}

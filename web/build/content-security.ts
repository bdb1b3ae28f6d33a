import type { Plugin } from 'vite';

type Directives = Readonly<Record<string, string>>;

const COMMON: Directives = { 'default-src': "'none'", 'base-uri': "'none'", 'form-action': "'none'" };

const SITE: Directives = {
  'script-src': "'self' 'wasm-unsafe-eval'",
  'style-src': "'self'",
  'worker-src': "'self'",
  'connect-src': "'self'",
  // A PNG export draws its SVG through an image.
  'img-src': "'self' data: blob:",
};

/** The policy goes in the page, since a static host may offer no way to set a header. It must precede what it governs. */
export function withPolicy(html: string, directives: Directives): string {
  const policy = Object.entries({ ...COMMON, ...directives })
    .map(([name, sources]) => `${name} ${sources}`)
    .join('; ');
  const charset = /<meta charset[^>]*>/i;
  if (!charset.test(html))
    throw new Error('The page needs a <meta charset>, for the security policy to follow.');
  return html.replace(charset, `$&\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`);
}

export function contentSecurity(): Plugin {
  return {
    name: 'flowtime:content-security',
    transformIndexHtml: { order: 'post', handler: (html) => withPolicy(html, SITE) },
  };
}

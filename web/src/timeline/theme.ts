const SERIES_COUNT = 6;

/** The page's colours and type, for canvases, which cannot read the style sheet. */
export interface Theme {
  readonly paper: string;
  readonly ink: string;
  readonly muted: string;
  readonly rule: string;
  readonly ruleStrong: string;
  readonly series: readonly string[];
  readonly smallFont: string;
  readonly labelFont: string;
  /** Above 1 when the page's type is enlarged. */
  readonly scale: number;
}

/** A change in any of these changes the tokens. Printing counts as leaving the dark theme. */
export const THEME_QUERIES = ['screen and (prefers-color-scheme: dark)', '(min-width: 1800px)'].map((query) =>
  matchMedia(query),
);

let cached: Theme | undefined;
for (const query of THEME_QUERIES) {
  query.addEventListener('change', () => {
    cached = undefined;
  });
}

function readTheme(): Theme {
  const style = getComputedStyle(document.documentElement);
  const token = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  const scale = Number.parseFloat(style.fontSize) / 16;
  return {
    paper: token('paper'),
    ink: token('ink'),
    muted: token('muted'),
    rule: token('rule'),
    ruleStrong: token('rule-strong'),
    series: Array.from({ length: SERIES_COUNT }, (_, position) => token(`series-${position}`)),
    smallFont: `${11 * scale}px ${token('sans')}`,
    labelFont: `600 ${12.5 * scale}px ${token('sans')}`,
    scale,
  };
}

export function theme(): Theme {
  cached ??= readTheme();
  return cached;
}

/** Lines differ in their dashes as well as their colours, and show through each other where they coincide. */
export function seriesStyle(position: number): { colour: number; dashes: number[] } {
  const dashes = [[], [7, 4], [2, 4], [11, 3, 2, 3], [4, 3]];
  return { colour: position % SERIES_COUNT, dashes: dashes[position % dashes.length] ?? [] };
}

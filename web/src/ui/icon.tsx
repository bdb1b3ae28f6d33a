import type { JSX } from 'preact';

const PATHS = {
  close: 'M5 5l10 10M15 5L5 15',
  plus: 'M10 4v12M4 10h12',
  minus: 'M4 10h12',
  check: 'M4 10.5l4 4 8-9',
  down: 'M5.5 8l4.5 4.5L14.5 8',
  up: 'M5.5 12L10 7.5l4.5 4.5',
  left: 'M12 5.5L7.5 10l4.5 4.5',
  right: 'M8 5.5l4.5 4.5L8 14.5',
  undo: 'M7 4L3.5 7.5 7 11M4 7.5h8a4.25 4.25 0 010 8.5H8',
  redo: 'M13 4l3.5 3.5L13 11M16 7.5H8A4.25 4.25 0 008 16h4',
  play: 'M6.5 4.5v11l9-5.5z',
  pause: 'M7 4.5v11M13 4.5v11',
  previous: 'M5 5v10M15 5v10l-7-5z',
  next: 'M15 5v10M5 5v10l7-5z',
  all: 'M3 5v10M17 5v10M6 10h8M8 7.5L5.5 10 8 12.5M12 7.5l2.5 2.5-2.5 2.5',
  fit: 'M3 7V4h3M14 4h3v3M17 13v3h-3M6 16H3v-3M7 8.5h6v3H7z',
  help: 'M7 7.5a3 3 0 114.5 2.6c-1 .6-1.5 1.1-1.5 2.2M10 15.4v.1',
  download: 'M10 3v9M6.5 9l3.5 3.5L13.5 9M4 16h12',
  copy: 'M7 7h9v10H7zM4 13V3h9',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { readonly name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

import type { JSX } from 'preact';
import type { Tool } from '../app/plugins.ts';
import { Button } from '../ui/button.tsx';
import { startImport } from './open.ts';

function ImportButton(): JSX.Element {
  return <Button onClick={() => startImport({ input: '', wantsPreview: true })}>Import</Button>;
}

export default { slot: 'jobs', order: 20, Component: ImportButton } satisfies Tool;

import { signal } from '@preact/signals';

/** What the import dialog opens with. The dialog is shown for as long as there is one. */
export const importRequest = signal<{ readonly input?: File | string; readonly id: number } | undefined>(
  undefined,
);

let lastId = 0;

/** Opens the dialog, on a file or a text if there is one already. */
export function startImport(input?: File | string): void {
  importRequest.value = { input, id: ++lastId };
}

export function importText(text: string): void {
  startImport(text);
}

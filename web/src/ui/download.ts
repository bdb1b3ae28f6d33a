const RELEASE_MS = 60_000;

export function download(fileName: string, content: Blob | string, type = 'text/plain'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(typeof content === 'string' ? new Blob([content], { type }) : content);
  link.download = fileName;
  link.click();
  // Browsers read the address some time after the click, and say nothing when they are done.
  setTimeout(() => URL.revokeObjectURL(link.href), RELEASE_MS);
}

import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { InputError } from '../errors.ts';
import { concatenate } from '../jobs/job-table.ts';
import { LIMITS } from '../limits.ts';
import { tooLarge } from './bytes.ts';

/** Deflate expands a piece at most a thousandfold, so the limit is never passed by much. */
const PIECE = 1 << 14;
const CLUTTER = /\/$|^__MACOSX\/|(?:^|\/)\.DS_Store$/;

/** Checks the directory at the end, which a file that was cut off lacks. */
function checkDeclaredSize(archive: Uint8Array): void {
  let declared = 0;
  unzipSync(archive, {
    filter({ originalSize }) {
      declared += originalSize;
      return false;
    },
  });
  if (declared > LIMITS.bytes) throw tooLarge();
}

/** The files of an archive by path. Sizes are counted as they come, since an archive may understate them. */
export function unzip(archive: Uint8Array): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  let size = 0;
  const reader = new Unzip((file) => {
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      size += chunk.length;
      if (size > LIMITS.bytes) throw tooLarge();
      chunks.push(chunk);
      if (isLast && !CLUTTER.test(file.name)) files.set(file.name, concatenate(chunks));
    };
    file.start();
  });
  reader.register(UnzipInflate);
  try {
    checkDeclaredSize(archive);
    for (let at = 0; at < archive.length; at += PIECE)
      reader.push(archive.subarray(at, at + PIECE), at + PIECE >= archive.length);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('the .xlsx or zip file is damaged or cut off');
  }
  return files;
}

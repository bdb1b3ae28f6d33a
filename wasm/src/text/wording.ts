/** `a`, `a or b`, `a, b or c`. */
export function listed(items: readonly string[], joint: 'and' | 'or' = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${joint} ${items.at(-1)}`;
}

/** `1 row`, `25 rows`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** `rr: too many turns`. A message that opens with its subject already, as a formula's does, stays as it is. */
export function about(subject: string, message: string): string {
  return message.startsWith(`${subject}, `) ? message : `${subject}: ${message}`;
}

/** `-17` as `⁻¹⁷`. */
export function superscript(whole: number | string): string {
  return [...String(whole)].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)] ?? '⁻').join('');
}

/** Whether one letter added, dropped or changed, or two neighbours swapped, makes the words equal. */
export function isOneSlipApart(typed: string, meant: string): boolean {
  let same = 0;
  while (same < typed.length && typed[same] === meant[same]) same++;
  const [typedRest, meantRest] = [typed.slice(same), meant.slice(same)];
  const swapped = typedRest.charAt(1) + typedRest.charAt(0) + typedRest.slice(2);
  return (
    typedRest.slice(1) === meantRest ||
    typedRest === meantRest.slice(1) ||
    typedRest.slice(1) === meantRest.slice(1) ||
    swapped === meantRest
  );
}

/** The end of a message about an unknown word: a guess at what was meant, or nothing. */
export function suggestion(typed: string, known: readonly string[]): string {
  const word = typed.toLowerCase();
  const meant =
    known.find((candidate) => candidate.toLowerCase() === word) ??
    known.find((candidate) => isOneSlipApart(word, candidate)) ??
    known.find((candidate) => word.length > 2 && candidate.startsWith(word));
  return meant ? `; did you mean ${meant}?` : '';
}

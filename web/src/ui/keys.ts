import { useLayoutEffect, useRef } from 'preact/hooks';

export function isTyping({ target }: Event): boolean {
  const fields =
    'input:not([type=checkbox], [type=radio], [type=range]), textarea, select, [contenteditable]';
  return target instanceof Element && target.matches(fields);
}

/** Hears keys anywhere on the page, unless a dialog or menu is open or something else has taken them. */
export function useKeys(onKey: (event: KeyboardEvent) => void): void {
  const latest = useRef(onKey);
  latest.current = onKey;
  useLayoutEffect(() => {
    const listen = (event: KeyboardEvent): void => {
      if (!event.defaultPrevented && !document.querySelector('dialog[open], .menu-list'))
        latest.current(event);
    };
    document.addEventListener('keydown', listen);
    return () => document.removeEventListener('keydown', listen);
  }, []);
}

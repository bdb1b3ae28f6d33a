import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button } from './button.tsx';
import { Icon } from './icon.tsx';

const EDGE_PIXELS = 8;

interface MenuProps {
  readonly label: string;
  /** MenuItems and MenuHeadings. They are mounted only while the menu is open, so they may be lazy. */
  readonly children: ComponentChildren;
}

function moveFocus(menu: HTMLElement, key: string): boolean {
  const items = [...menu.querySelectorAll<HTMLElement>('.menu-item:enabled')];
  const at = items.indexOf(document.activeElement as HTMLElement);
  const target = { ArrowDown: (at + 1) % items.length, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 }[key];
  if (target !== undefined) items.at(target)?.focus();
  return target !== undefined;
}

/** A button that discloses a list of actions. */
export function Menu({ label, children }: MenuProps): JSX.Element {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const list = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const [menu, shown] = [root.current, list.current];
    if (!menu || !shown) return;
    const listening = new AbortController();
    const { signal } = listening;
    const close = (): void => {
      menu.querySelector('button')?.focus();
      setOpen(false);
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === 'Escape') close();
      if (event.key === 'Escape' || moveFocus(menu, event.key)) event.preventDefault();
    };
    const leave = ({ target }: Event) => menu.contains(target as Node) || setOpen(false);
    document.addEventListener('pointerdown', leave, { signal });
    document.addEventListener('focusin', leave, { signal });
    document.addEventListener('keydown', onKey, { signal, capture: true });
    shown.addEventListener('click', ({ target }) => (target as Element).closest('.menu-item') && close(), {
      signal,
    });
    shown.style.translate = `${Math.max(0, EDGE_PIXELS - shown.getBoundingClientRect().left)}px`;
    return () => listening.abort();
  }, [open]);

  return (
    <div class="menu" ref={root}>
      <Button kind="quiet" aria-expanded={open} onClick={() => setOpen(!open)}>
        {label}
        <Icon name="down" />
      </Button>
      {open && (
        <div class="menu-list" ref={list}>
          {children}
        </div>
      )}
    </div>
  );
}

interface MenuItemProps {
  readonly onSelect: () => void;
  /** A second, quieter line. */
  readonly detail?: ComponentChildren;
  readonly disabled?: boolean;
  readonly children: ComponentChildren;
}

export function MenuItem({ onSelect, detail, disabled, children }: MenuItemProps): JSX.Element {
  return (
    <button type="button" class="menu-item" disabled={disabled} onClick={onSelect}>
      {children}
      {detail && <small>{detail}</small>}
    </button>
  );
}

export function MenuHeading({ children }: { readonly children: ComponentChildren }): JSX.Element {
  return <p class="menu-heading eyebrow">{children}</p>;
}

import type { ComponentChildren } from 'preact';
import { useEffect, useState } from 'preact/hooks';

/** Shows changes to its children one frame late, so that they do not hold up what matters more. */
export function AfterPaint({ children }: { readonly children: ComponentChildren }): ComponentChildren {
  const [shown, setShown] = useState(children);
  useEffect(() => setShown(children), [children]);
  return shown;
}

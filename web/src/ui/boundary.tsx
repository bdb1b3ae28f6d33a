import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { messageOf } from '../worker/errors.ts';
import { Button } from './button.tsx';

/** Keeps a fault in one part from taking the rest of the page, and the user's work, with it. */
export function Boundary({ children }: { readonly children: ComponentChildren }): JSX.Element {
  const [error, retry] = useErrorBoundary((cause) => reportError(cause));
  if (!error) return <>{children}</>;
  return (
    <p class="callout error" role="alert">
      This part could not be shown: {messageOf(error)} <Button onClick={retry}>Try again</Button>
    </p>
  );
}

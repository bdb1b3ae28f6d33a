import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Button } from './button.tsx';

const PATIENCE_MS = 200;

interface ProgressProps {
  readonly label: string;
  /** From 0 to 1, when it is known. */
  readonly done?: number;
  readonly onCancel?: () => void;
}

/** Mount it while work is under way. It appears only once the work has proved slow. */
export function Progress({ label, done, onCancel }: ProgressProps): JSX.Element | null {
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!slow) return null;
  return (
    <div class="progress">
      <span role="status">{label}</span>
      {done === undefined ? (
        <progress key="unknown" aria-label={label} />
      ) : (
        <progress aria-label={label} value={done} />
      )}
      {onCancel && <Button onClick={onCancel}>Cancel</Button>}
    </div>
  );
}

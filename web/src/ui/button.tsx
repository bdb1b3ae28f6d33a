import type { ButtonHTMLAttributes, JSX } from 'preact';
import { Icon, type IconName } from './icon.tsx';

type NativeProps = Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'class' | 'icon' | 'label' | 'role'>;

interface ButtonProps extends NativeProps {
  /** `primary` is the one next step of a dialog or page. `quiet` has no outline. */
  readonly kind?: 'plain' | 'primary' | 'quiet';
  readonly icon?: IconName;
}

export function Button({ kind = 'plain', icon, children, ...native }: ButtonProps): JSX.Element {
  return (
    <button type="button" class={`button ${kind}`} {...native}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

interface IconButtonProps extends NativeProps {
  readonly icon: IconName;
  readonly label: string;
  /** Its key, shown in the tooltip. */
  readonly hint?: string;
}

export function IconButton({ icon, label, hint, ...native }: IconButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class="button quiet icon-only"
      aria-label={label}
      title={hint ? `${label} (${hint})` : label}
      {...native}
    >
      <Icon name={icon} />
    </button>
  );
}

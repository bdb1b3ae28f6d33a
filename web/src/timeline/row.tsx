import type { ComponentChildren, HTMLAttributes, JSX } from 'preact';
import { sentence } from '../ui/format.ts';

interface TimelineRowProps
  extends Pick<HTMLAttributes<HTMLDivElement>, 'onPointerEnter' | 'onPointerLeave' | 'class'> {
  readonly label?: ComponentChildren;
  /** Stands to the right of the plot, or above it on a narrow screen. */
  readonly aside?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function TimelineRow({
  label,
  aside,
  children,
  class: kind,
  ...native
}: TimelineRowProps): JSX.Element {
  return (
    <div class={`timeline-row ${kind ?? ''}`} {...native}>
      {label && <div class="row-label">{label}</div>}
      {aside && <div class="row-aside">{aside}</div>}
      <div class="row-body">{children}</div>
    </div>
  );
}

/** Holds the place of a lane that is still to come, or says why there is none. */
export function LaneStandIn({ failure }: { readonly failure?: string }): JSX.Element {
  return failure ? (
    <p class="lane-failure callout error">{sentence(failure)}</p>
  ) : (
    <div class="lane-pending" />
  );
}

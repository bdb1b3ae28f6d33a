import { useComputed } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { IconButton } from '../ui/button.tsx';
import { selectedJob, visitedJob } from '../ui/highlight.ts';
import { COMMANDS, type Command, type CommandScope, keyName, runCommand } from './commands.ts';

interface ControlsProps {
  readonly scope: CommandScope;
  readonly children?: ComponentChildren;
}

export function Controls({ scope, children }: ControlsProps): JSX.Element {
  const { viewport } = scope;
  const isZoomed = useComputed(() => viewport.zoom.value !== undefined).value;
  const hasCursor = useComputed(() => viewport.cursor.value !== undefined).value;
  const hasSelection = useComputed(() => (viewport.selection.value ?? selectedJob.value) !== undefined).value;
  const hasVisited = useComputed(() => visitedJob.value !== undefined).value;
  const canStep = scope.runs.length > 0 || scope.onStep !== undefined;
  // A disabled button would drop the keyboard's focus, so one with nothing to do is only marked so.
  const button = (command: Command, isUseful = true): JSX.Element => (
    <IconButton
      icon={command.icon}
      label={command.label}
      hint={keyName(command)}
      aria-disabled={!isUseful}
      onClick={() => runCommand(command, scope)}
    />
  );
  return (
    <div class="timeline-controls">
      <div>
        {canStep && button(COMMANDS.previous)}
        {button(viewport.playing.value ? { ...COMMANDS.play, label: 'Pause', icon: 'pause' } : COMMANDS.play)}
        {canStep && button(COMMANDS.next)}
        {!scope.onStep && (hasCursor || hasSelection) && button(COMMANDS.clear)}
      </div>
      {children && <div class="extra-controls">{children}</div>}
      <div>
        {button(COMMANDS.earlier, isZoomed)}
        {button(COMMANDS.later, isZoomed)}

        {button(COMMANDS.zoomOut, isZoomed)}
        {button(COMMANDS.zoomIn)}
        {button(COMMANDS.fit, hasSelection || hasVisited)}
        {button(COMMANDS.all, isZoomed)}
      </div>
    </div>
  );
}

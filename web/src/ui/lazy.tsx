import type { ComponentType, FunctionComponent } from 'preact';
import { useAnswer } from '../worker/use-answer.ts';
import { Button } from './button.tsx';
import { Progress } from './progress.tsx';

/** A component whose code is fetched when it is first shown: `lazy(async () => (await import('./x.tsx')).X)`. */
export function lazy<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): FunctionComponent<Props> {
  let Loaded: ComponentType<Props> | undefined;
  return (props) => {
    const { error } = useAnswer(async () => {
      Loaded ??= await load();
    }, []);
    if (Loaded) return <Loaded {...props} />;
    if (!error) return <Progress label="Loading" />;
    return (
      <p class="callout error" role="alert">
        This part could not be fetched. Check the connection.{' '}
        <Button onClick={() => location.reload()}>Reload</Button>
      </p>
    );
  };
}

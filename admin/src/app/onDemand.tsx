import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import { ErrorState, Loading } from '../ui/states';

/**
 * A component whose code is fetched when it is first drawn. It does not suspend, because React keeps a Suspense
 * fallback up for 300 ms, which is much longer than most files take.
 */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  loading: ReactNode = <Loading />,
) {
  let Loaded: ComponentType<Props> | undefined;

  return function OnDemand(props: Props) {
    const [outcome, setOutcome] = useState<{ error?: unknown }>();
    const isMissing = !Loaded;
    useEffect(() => {
      if (!isMissing) return;
      load().then(
        (component) => {
          Loaded = component;
          setOutcome({});
        },
        (error) => setOutcome({ error }),
      );
    }, [isMissing]);

    if (Loaded) return <Loaded {...props} />;
    // After an upgrade of the server the old files are gone, and only a reload finds the new ones.
    return outcome?.error ? <ErrorState error={outcome.error} onRetry={() => window.location.reload()} /> : loading;
  };
}

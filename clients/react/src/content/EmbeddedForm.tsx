import { loadForm } from '@platform-cms/core';
import type { Item } from '@platform-cms/core/content';
import { useCallback } from 'react';
import { Loading, Placeholder } from './Placeholder';
import { useRuntime } from './runtime';
import { useLoad } from './useLoad';

export interface EmbeddedFormProps {
  name: string | null | undefined;
  /** Run once it is sent. */
  actions?: readonly Item[] | null;
}

/** A stand-alone form, by its name. The browser loads it, and the form engine with it. */
export function EmbeddedForm({ name, actions }: EmbeddedFormProps) {
  const { client, locale } = useRuntime().content;
  const load = useCallback(async () => {
    if (!client) throw new Error('The content plugin has no client to load forms with.');
    const [definition, { LoadedForm }] = await Promise.all([
      loadForm(client, name ?? '', { locale }),
      import('./LoadedForm'),
    ]);
    if (!definition) throw new Error(`There is no form "${name}".`);
    return { definition, LoadedForm };
  }, [client, name, locale]);
  // A refresh would lose what has been typed.
  const { value, error, loading, retry } = useLoad(name ? load : undefined, { refreshes: false });

  if (error) return <Placeholder reason="failed" detail={error} onRetry={retry} />;
  if (!value) return loading ? <Loading /> : <Placeholder reason="empty" />;
  return (
    <div className="pc-form">
      <value.LoadedForm definition={value.definition} actions={actions} />
    </div>
  );
}

import type { ContentType } from '@platform-cms/core';
import type { ComponentType } from 'react';
import type { ListQuery } from '../model/screens';
import { LoadingRows } from '../ui/states';
import { Boundary } from './Boundary';
import { Placeholder } from './Placeholder';
import { entryInfo, plainValue, settingsInfo, type TitledEntry, typeInfo } from './publicProps';
import { useModuleComponent, useSettled } from './registry';

type Content =
  | { kind: 'listLayout'; props: { type: ContentType; query: ListQuery; settings?: object } }
  | { kind: 'detailLayout' | 'section' | 'card'; props: { type: ContentType; entry: TitledEntry; settings?: object } }
  | { kind: 'widget'; props: { data: unknown; settings?: object } }
  | { kind: 'dialog'; props: { data: unknown; close: () => void } };

function publicProps({ kind, props }: Content): object {
  if (kind === 'dialog') return { data: plainValue(props.data), close: props.close };
  const settings = settingsInfo(props.settings);
  if (kind === 'widget') return { data: plainValue(props.data), settings };
  const type = typeInfo(props.type);
  if (kind !== 'listLayout') return { type, entry: entryInfo(props.entry), settings };
  const { where, search, layout, locale } = props.query;
  return { type, query: { where, search, layout, locale: props.type.external ? undefined : locale }, settings };
}

/** Draws the component that a module added under the renderer key `name`, or a placeholder. */
export function Slot({ name, ...content }: Content & { name: string }) {
  const Component = useModuleComponent(content.kind, { renderer: name }) as ComponentType<object> | undefined;
  const settled = useSettled();
  const loading = <LoadingRows rows={3} />;
  if (!Component) return settled ? <Placeholder reason="missing" name={name} /> : loading;

  const entryId = 'entry' in content.props ? content.props.entry.id : '';
  return (
    <Boundary
      resetKey={`${name} ${entryId}`}
      loading={loading}
      fallback={<Placeholder reason="crashed" name={name} />}
    >
      <Component {...publicProps(content)} />
    </Boundary>
  );
}

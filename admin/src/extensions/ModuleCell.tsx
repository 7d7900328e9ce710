import type { FieldDefinition } from '@platform-cms/core';
import type { ReactNode } from 'react';
import { Boundary } from './Boundary';
import { PlaceholderMark } from './Placeholder';
import { entryInfo, fieldInfo, plainValue, settingsInfo, type TitledEntry } from './publicProps';
import { useModuleComponent, useRegistry } from './registry';

interface ModuleCellProps {
  field: FieldDefinition;
  column?: { renderer?: string; settings?: object };
  value: unknown;
  entry: TitledEntry;
  /** The built-in drawing. */
  children: ReactNode;
}

/** A value as a module draws it. Without such a module, or after a crash, it is still there to be read. */
export function ModuleCell({ field, column, value, entry, children }: ModuleCellProps) {
  const renderer = column?.renderer;
  const Cell = useModuleComponent('cell', { renderer: renderer ?? field.renderer, type: field.type });
  const isMissing = useRegistry(({ settled }) => settled && !Cell && renderer !== undefined);
  const marked = (reason: 'missing' | 'crashed') => (
    <span>
      <PlaceholderMark reason={reason} name={renderer ?? field.type} />
      {children}
    </span>
  );

  if (!Cell) return isMissing ? marked('missing') : children;
  return (
    <Boundary resetKey={entry.id} loading={children} fallback={marked('crashed')}>
      <Cell
        field={fieldInfo(field)}
        settings={settingsInfo(column?.settings)}
        value={plainValue(value)}
        entry={entryInfo(entry)}
      />
    </Boundary>
  );
}

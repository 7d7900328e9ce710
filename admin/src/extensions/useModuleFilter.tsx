import type { FieldDefinition } from '@platform-cms/core';
import { type ComponentType, useMemo } from 'react';
import { Boundary } from './Boundary';
import { Placeholder } from './Placeholder';
import { fieldInfo } from './publicProps';
import { useModuleComponent } from './registry';

interface OperandProps {
  value: string;
  onChange: (value: string) => void;
}

/** A module's input for the value that a filter on this field compares with. */
export function useModuleFilter(field: FieldDefinition): ComponentType<OperandProps> | undefined {
  const Filter = useModuleComponent('filter', field);
  return useMemo(() => {
    if (!Filter) return undefined;
    return ({ value, onChange }: OperandProps) => (
      <Boundary fallback={<Placeholder reason="crashed" name={field.renderer ?? field.type} />}>
        <Filter field={fieldInfo(field)} value={value} onChange={onChange} />
      </Boundary>
    );
  }, [Filter, field]);
}

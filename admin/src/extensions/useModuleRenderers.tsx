import type { FieldDefinition, LayoutNode, Look } from '@platform-cms/core';
import type { FieldProps, LayoutProps, Renderers } from '@platform-cms/react';
import { useMemo } from 'react';
import { ValueRows } from '../editors/lists/listEditors';
import { ModuleContainer, ModuleEditor } from './formParts';
import { findComponent, useRegistry } from './registry';

/** These renderers, with the field editors and form containers of the modules that have loaded so far. */
export function useModuleRenderers(builtIn: Renderers): Renderers {
  const components = useRegistry((registry) => registry.components);
  // Made once, since another component type would remount an editor while someone types in it.
  const { Editor, Container } = useMemo(
    () => ({
      Editor: (props: FieldProps) => <ModuleEditor {...props} builtIn={builtIn} />,
      Container: (props: LayoutProps) => <ModuleContainer {...props} builtIn={builtIn} />,
    }),
    [builtIn],
  );

  return useMemo(() => {
    const hasEditor = (field: FieldDefinition, { renderer }: Look) =>
      findComponent(components, 'fieldEditor', { type: field.type, renderer }) !== undefined;
    const hasContainer = ({ kind, renderer }: LayoutNode) =>
      ['stack', 'section', 'grid'].includes(kind) &&
      findComponent(components, 'formContainer', { renderer }) !== undefined;

    return builtIn.with({
      fields: [
        { test: hasEditor, component: Editor },
        // Without this, a list of a type that is text underneath would be edited as tags.
        { list: true, test: hasEditor, component: ValueRows },
      ],
      layout: [{ test: hasContainer, component: Container }],
    });
  }, [builtIn, components, Editor, Container]);
}

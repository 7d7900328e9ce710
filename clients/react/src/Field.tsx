import type { FieldStore, LayoutStore } from '@platform-cms/core';
import { memo } from 'react';
import { useDrawing } from './context';
import { useFieldAt, useStore } from './hooks';
import type { ActionProps, ShellProps } from './renderers';

/** Draws one field with the renderer that the registry has for it, and nothing while it is hidden. */
export function Field(props: { path: string } | { field: FieldStore }) {
  return 'path' in props ? <FieldAt path={props.path} /> : <DrawnField field={props.field} />;
}

function FieldAt({ path }: { path: string }) {
  const field = useFieldAt(path);
  return field && <DrawnField key={field.id} field={field} />;
}

const DrawnField = memo(function DrawnField({ field, isOutline }: { field: FieldStore; isOutline?: boolean }) {
  const { form, renderers, view } = useDrawing();
  const state = useStore(field);
  const Renderer = renderers.forField(field, state.look, view);
  if (!state.visible || !Renderer) return null;

  const { Wrapper } = renderers.parts;
  const props = { form, field, state };
  return (
    <Wrapper {...props}>
      <Renderer {...props}>{state.layout.length > 0 && !isOutline && <Parts parts={state.layout} />}</Renderer>
    </Wrapper>
  );
});

/** Draws the form's own layout. */
export function Layout() {
  return <Parts parts={useStore(useDrawing().form.root, (state) => state.layout)} />;
}

const Parts = memo(function Parts({ parts, columns }: { parts: LayoutStore[]; columns?: number }) {
  return parts.map((part) => <Part key={part.id} part={part} columns={columns} />);
});

const Part = memo(function Part({ part, columns }: { part: LayoutStore; columns?: number }) {
  const { form, renderers, view } = useDrawing();
  const state = useStore(part);
  if (!state.visible || (part.isOutline && view === 'detail')) return null;

  const { node } = part;
  const open = view === 'form' ? state.pages[state.current] : undefined;
  const Renderer = renderers.forLayout(node, view);
  const content = state.field ? (
    <DrawnField key={state.field.id} field={state.field} isOutline={part.isOutline} />
  ) : (
    Renderer && (
      <Renderer form={form} part={part} state={state}>
        {open ? <Part key={open.id} part={open} /> : <Parts parts={part.children} columns={node.columns} />}
      </Renderer>
    )
  );
  if (!columns) return content;
  const span = part.isOutline ? columns : Math.min(node.span ?? 1, columns);
  return <div style={{ gridColumn: `span ${span}` }}>{content}</div>;
});

/** The registry's label, help and errors, for a renderer to put around its control. */
export function Shell(props: ShellProps) {
  const { Shell: Chosen } = useDrawing().renderers.parts;
  return <Chosen {...props} />;
}

/** The registry's button. */
export function Action(props: ActionProps) {
  const { Action: Chosen } = useDrawing().renderers.parts;
  return <Chosen {...props} />;
}

import { MantineProvider } from '@mantine/core';
import type { DialogProps, EntryProps, FieldEditorProps, FormContainerProps } from '@platform-cms/admin';
import { type ContentType, createForm, type FormStore } from '@platform-cms/core';
import { FormProvider } from '@platform-cms/react';
import { createMemoryHistory } from '@tanstack/react-router';
import { act, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { adminRenderers } from '../editors/adminRenderers';
import { field, formWith } from '../testing/forms';
import { createAdmin } from './createAdmin';
import { Slot } from './Slot';
import { useModuleRenderers } from './useModuleRenderers';

vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);

const moduleAt = (rank: number) => createAdmin(rank, { history: createMemoryHistory() });
const type = { name: 'shop.item', label: 'Item', pluralLabel: 'Items', operations: ['READ'] } as ContentType;

function draw(content: ReactNode) {
  const element = document.createElement('div');
  const root = createRoot(element, { onCaughtError: () => {} });
  act(() =>
    root.render(
      <MantineProvider withCssVariables={false} withGlobalClasses={false}>
        {content}
      </MantineProvider>,
    ),
  );
  onTestFinished(() => act(() => root.unmount()));
  return element;
}

function ModuleForm({ form }: { form: FormStore }) {
  return <FormProvider form={form} renderers={useModuleRenderers(adminRenderers)} />;
}

function formIn(renderer: string) {
  const section = {
    kind: 'section' as const,
    title: 'Naming',
    renderer,
    children: [{ kind: 'field' as const, path: 'name' }],
  };
  return createForm({ ...formWith(field('name', 'text')), layout: [section] }, { values: { name: 'Lamp' } });
}

test('a component appears when its module arrives, and the later module wins whichever loads first', () => {
  const entry = { id: '7', _title: 'Lamp', cost: 3 };
  const page = draw(<Slot kind="card" name="shop.card" props={{ type, entry }} />);
  const Card = ({ entry }: EntryProps) => Object.values(entry).join(' ');

  act(() => moduleAt(2).addCard('shop.card', Card));
  act(() => moduleAt(1).addCard('shop.card', () => 'Earlier'));
  act(() => moduleAt(3).addSection('shop.card', () => 'Another kind'));
  expect(page.textContent).toBe('7 Lamp');
});

test("an action's dialog gets its data and can close itself", () => {
  const close = vi.fn();
  moduleAt(0).addDialog('shop.receipt', (props: DialogProps<{ total: number }>) => (
    <button type="button" onClick={props.close}>
      {props.data.total}
    </button>
  ));
  const page = draw(<Slot kind="dialog" name="shop.receipt" props={{ data: { total: 12 }, close }} />);
  page.querySelector('button')?.click();
  expect(page.textContent).toBe('12');
  expect(close).toHaveBeenCalledOnce();
});

test("a form container holds its fields, and they outlive another's crash", () => {
  const admin = moduleAt(0);
  admin.addFormContainer('shop.fold', ({ title, children }: FormContainerProps) => (
    <details>
      <summary>{title}</summary>
      {children}
    </details>
  ));
  admin.addFormContainer('shop.broken', () => {
    throw new Error('Broken.');
  });

  const folded = draw(<ModuleForm form={formIn('shop.fold')} />);
  expect(folded.querySelector('summary')?.textContent).toBe('Naming');
  expect(folded.querySelector<HTMLInputElement>('details input')?.value).toBe('Lamp');

  const broken = draw(<ModuleForm form={formIn('shop.broken')} />);
  expect(broken.querySelector('[role=note]')?.textContent).toContain('shop.broken');
  expect(broken.querySelector('input')?.value).toBe('Lamp');
});

test('an editor edits each item of a list, and cannot change what is read-only', () => {
  moduleAt(0).addFieldEditor({ type: 'grade' }, ({ value, onChange }: FieldEditorProps) => (
    <button type="button" data-grade onClick={() => onChange(`${value}+`)} />
  ));
  const fields = [
    field('grades', 'grade', { scalar: 'String', list: true }),
    field('final', 'grade', { scalar: 'String', readOnly: true }),
  ];
  const layout = fields.map(({ name }) => ({ kind: 'field' as const, path: name }));
  const form = createForm({ ...formWith(...fields), layout }, { values: { grades: ['A', 'B'], final: 'C' } });

  const editors = draw(<ModuleForm form={form} />).querySelectorAll<HTMLElement>('[data-grade]');
  for (const editor of editors) act(() => editor.click());
  expect(editors).toHaveLength(3);
  expect(form.values.get()).toEqual({ grades: ['A+', 'B+'], final: 'C' });
});

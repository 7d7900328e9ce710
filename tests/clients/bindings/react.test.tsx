// @vitest-environment happy-dom
import { createForm, type FormDefinition, type FormOptions, type Markup } from '@platform-cms/core';
import {
  Cell,
  defaultRenderers,
  Field,
  type FieldProps,
  Form,
  FormProvider,
  Shell,
  SubmitButton,
  textProps,
  useField,
  useForm,
  useStore,
  useTable,
} from '@platform-cms/react';
import { screen, waitFor } from '@testing-library/dom';
import { userEvent as user } from '@testing-library/user-event';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { check, field, formOf, objectOf, place, withRows } from '../support/definitions';
import { container, render } from '../support/mounting';

function Whole({ definition, ...options }: FormOptions & { definition: FormDefinition }) {
  return <Form form={useForm(definition, options)} />;
}

const says = (text: string) => () => <i>{text}</i>;

test('a renderer is chosen by key, then by test, then by type, and registries do not share', () => {
  const definition = formOf([
    field('keyed', 'text', { renderer: 'stars', settings: { wide: true } }),
    field('tested', 'text', { settings: { wide: true } }),
    field('plain'),
    field('foreign', 'colour', { scalar: 'String' }),
  ]);
  const renderers = defaultRenderers.with({
    fields: [
      { key: 'stars', component: says('key') },
      { test: (_, look) => look.settings?.wide === true, component: says('test') },
      { type: 'text', component: says('type') },
    ],
  });
  const form = createForm(definition);
  expect(render(<FormProvider form={form} renderers={renderers} />).textContent).toBe('keytesttypetype');
  expect(render(<FormProvider form={form} />).querySelectorAll('input')).toHaveLength(4);
});

test('the shell, groups, arrays, display text and actions can be replaced', () => {
  const definition = withRows([field('name')]);
  definition.layout.push({ kind: 'text', content: ['x'] }, { kind: 'section', children: [] });
  const Own = (props: FieldProps) => <Shell {...props}>control</Shell>;
  const renderers = defaultRenderers.with({
    Shell: ({ state, children }) => <>{[state.look.label, children].join(':')} </>,
    Action: says('action'),
    fields: [
      { type: 'text', component: Own },
      { type: 'object', list: true, component: says('array ') },
    ],
    layout: [
      { kind: 'text', component: says('text ') },
      { kind: 'section', component: says('group ') },
    ],
  });
  expect(render(<Form form={createForm(definition)} renderers={renderers} />).textContent).toBe(
    'array Name:control text group action',
  );
});

test('fields can be placed by hand, and a failed submission focuses the first error', async () => {
  const definition = formOf([field('name'), field('city')], [check('city', 'required')]);
  const onSubmit = vi.fn(async (_: object) => {});
  function City() {
    const [city, state] = useField('city');
    return <input aria-label="Where" {...textProps(city, state)} />;
  }
  function Page() {
    return (
      <Form form={useForm(definition, { onSubmit })}>
        <Field path="name" />
        <City />
        <SubmitButton />
      </Form>
    );
  }
  render(
    <StrictMode>
      <Page />
    </StrictMode>,
  );
  await user.type(screen.getByLabelText('Name'), 'Ada{Enter}');
  await waitFor(() => expect(document.activeElement).toBe(screen.getByLabelText('Where')));
  await user.keyboard('Oslo{Enter}');
  expect((await screen.findByRole('status')).textContent).toBe('Thank you. It has been sent.');
  expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([{ name: 'Ada', city: 'Oslo' }]);
});

test('an optional object whose fields are placed one by one can be added and removed', async () => {
  const definition = formOf([field('home', 'object', { object: 'Address' })], [], {
    objects: { Address: objectOf('Address', [field('city')]) },
    layout: [place('home.city')],
  });
  render(<Whole definition={definition} />);
  await user.click(screen.getByRole('button', { name: 'Add: Home' }));
  expect(screen.getAllByLabelText('City')).toHaveLength(1);
  await user.click(screen.getByRole('button', { name: 'Remove: Home' }));
  expect(screen.queryByLabelText('City')).toBeNull();
});

test('markup becomes elements, and nothing in it can run', () => {
  const link = (href: string): Markup => ({ tag: 'a', href, children: [href] });
  const content = [
    '<img src=x>',
    { tag: 'script', children: ['1'] } as unknown as Markup,
    ...['https://example.com', '/terms', ' java\nscript:alert(1)'].map(link),
  ];
  const page = render(<Whole definition={formOf([], [], { layout: [{ kind: 'text', content }] })} />);
  expect(page.querySelector('img, script')).toBeNull();
  expect(page.textContent).toContain('<img src=x>');
  expect([...page.querySelectorAll('a')].map((anchor) => anchor.getAttribute('href'))).toEqual([
    'https://example.com',
    '/terms',
    null,
  ]);
});

test('a server draws the form without loading anything, and a browser takes it over unchanged', async () => {
  const definition = withRows();
  const onLoad = vi.fn(async () => ({ rows: [{ name: 'Loaded' }] }));
  const page = <Whole definition={definition} values={{ rows: [{ name: 'Drawn' }] }} onLoad={onLoad} />;
  const element = container();
  element.innerHTML = renderToString(page);
  expect([element.querySelector('input')?.value, onLoad.mock.calls.length]).toEqual(['Drawn', 0]);

  const complaints = vi.spyOn(console, 'error');
  const root = hydrateRoot(element, page, { onRecoverableError: console.error });
  await screen.findByDisplayValue('Loaded');
  root.unmount();
  expect(complaints).not.toHaveBeenCalled();
});

test('details and cells are words for a reader', () => {
  const size = field('size', 'text', { options: [{ value: 's', label: 'Small' }] });
  const definition = formOf([size, field('day', 'date'), field('secret', 'password')]);
  const values = { size: 's', day: '2024-03-10', secret: true };
  const details = render(<FormProvider form={createForm(definition, { values, readOnly: true })} view="detail" />);
  expect([...details.querySelectorAll('dd')].map((one) => one.textContent)).toEqual([
    'Small',
    '03/10/2024',
    '••••••••',
  ]);

  const renderers = defaultRenderers.with({ cells: [{ type: 'date', component: says(' some day') }] });
  function Table() {
    const { rows } = useStore(useTable({ rows: [values], keyOf: (row) => row.day }));
    return rows.flatMap((row) =>
      (['size', 'day'] as const).map((name) => (
        <Cell key={name} definition={definition} name={name} value={row[name]} renderers={renderers} />
      )),
    );
  }
  expect(render(<Table />).textContent).toBe('Small some day');
});

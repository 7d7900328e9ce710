// @vitest-environment happy-dom
import { createForm, evaluate } from '@platform-cms/core';
import { FormProvider } from '@platform-cms/react';
import { screen } from '@testing-library/dom';
import { userEvent as user } from '@testing-library/user-event';
import { describe, expect, test } from 'vitest';
import { check, field, formOf, objectOf } from '../support/definitions';
import { render } from '../support/mounting';

const look = field('look', 'blocks', { blocks: ['Plain', 'Wide', 'Grid', 'Either'] });
const objects = {
  Plain: objectOf('Plain', []),
  Wide: objectOf('Wide', []),
  Grid: objectOf('Grid', [field('columns', 'integer', { default: 3 })], [check('columns', 'maximum', 6)]),
  Either: objectOf('Either', [{ ...look, name: 'otherwise', required: true }], [check('otherwise', 'required')]),
};
const definition = formOf([look], [], { objects });

describe('a single block', () => {
  test('starts with its type’s defaults, and is sent without a key', () => {
    const form = createForm(definition);
    expect(form.output()).toEqual({ look: null });
    form.field('look').setValue({ _type: 'Grid' });
    expect(form.output()).toEqual({ look: { GridInput: { columns: 3 } } });
    expect(form.output('flat')).toEqual({ 'look._type': 'Grid', 'look.columns': 3 });
  });

  test('is changed by another type, even one without fields', () => {
    const form = createForm(definition, { values: { look: { _type: 'Plain' } } });
    form.field('look').setValue({ _type: 'Wide' });
    expect(form.get().dirty).toBe(true);
    form.field('look').setValue({ _type: 'Plain' });
    expect(form.get().dirty).toBe(false);
  });

  test('is kept when its type is not installed', () => {
    const form = createForm(definition, { values: { look: { _type: 'Gone' } } });
    expect(form.output()).toEqual({ look: {} });
    expect(form.get()).toMatchObject({ dirty: false, valid: true });
  });

  test('is judged at every depth, and one that is required is not made up', () => {
    const errorsOf = (block: object) => evaluate(definition, { look: block }).errors.map(({ path }) => path);
    expect(errorsOf({ EitherInput: { otherwise: { GridInput: { columns: 9 } } } })).toEqual([
      'look.otherwise.columns',
    ]);
    expect(errorsOf({ EitherInput: {} })).toEqual(['look.otherwise']);
    const form = createForm(definition, { values: { look: { _type: 'Either' } } });
    expect(form.field('look.otherwise').get().present).toBe(false);
  });

  test('is chosen and cleared with the default renderers', async () => {
    const form = createForm(definition);
    render(<FormProvider form={form} />);
    await user.selectOptions(screen.getByRole('combobox', { name: 'Look' }), 'Grid');
    await user.type(screen.getByRole('textbox', { name: 'Columns' }), '{Backspace}4');
    expect(form.output()).toEqual({ look: { GridInput: { columns: 4 } } });
    await user.selectOptions(screen.getByRole('combobox', { name: 'Look' }), '');
    expect(form.output()).toEqual({ look: null });
  });
});

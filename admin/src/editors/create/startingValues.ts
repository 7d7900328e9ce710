import type { FormDefinition } from '@platform-cms/core';
import type { Values } from '../../fields/fieldType';

/** Puts what someone searched for in the form's title field, or else in its first line of text. */
export function startingValues({ fields, titleField }: FormDefinition, text: string): Values {
  const writable = fields.filter((field) => field.scalar === 'String' && !field.list && !field.readOnly);
  const field = writable.find(({ name }) => name === titleField) ?? writable.find(({ type }) => type === 'text');
  return field && text ? { [field.name]: text } : {};
}

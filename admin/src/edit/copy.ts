import type { FieldDefinition, FormDefinition } from '@platform-cms/core';
import type { Values } from '../fields/fieldType';
import { isEmpty } from '../fields/sameness';
import { readField } from '../fields/values';

/** An entry's values as its copy starts with them, and the unique fields that had to be emptied for that. */
export function copyOf(
  { fields, objects }: FormDefinition,
  source: Values,
): { values: Values; emptied: FieldDefinition[] } {
  const emptied = fields.filter((field) => field.unique && !isEmpty(source[field.name], { field, objects }));
  const blanks = emptied.map((field) => [field.name, readField(undefined, { field, objects })]);
  return { values: { ...source, ...Object.fromEntries(blanks) }, emptied };
}

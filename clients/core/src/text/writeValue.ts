import type { FieldDefinition, FormDefinition } from '../definition';
import { areEqual, fromJson, isRecord, own, toText } from '../logic/values';
import { readScalar } from '../verdict/scalars';
import { textOf } from './fieldText';
import { writeDate } from './format';
import { wordsIn } from './words';

/** A value as a query gives it, in words for a reader: an option's label, a reference's title, a date as it is written. */
export function writeValue(stored: unknown, field: FieldDefinition, form: FormDefinition): string {
  if (stored === null || stored === undefined) return '';
  if (field.list && Array.isArray(stored)) {
    return stored.map((item) => writeValue(item, { ...field, list: false }, form)).join(', ');
  }
  if (isRecord(stored) && field.type === 'attachment') return String(stored.name);
  if (isRecord(stored) && !field.scalar) {
    const object = form.objects[field.object ?? String(stored._type)];
    return toText(fromJson(own(stored, object?.titleField ?? '_title') ?? object?.label ?? stored.totalCount));
  }

  const value = readScalar(stored, field);
  if (value === undefined) return toText(fromJson(stored));
  const option = field.options?.find((candidate) => areEqual(fromJson(candidate.value), value));
  if (option) return option.label;
  if (field.type === 'password') return '••••••••';
  if (field.scalar === 'Boolean') return wordsIn(form.locale)[value ? 'ui.yes' : 'ui.no'];
  const text = textOf(value, field, form.format);
  return field.scalar === 'DateTime' ? `${writeDate(text.slice(0, 10), form.format)} ${text.slice(11)}` : text;
}

import type { FieldDefinition, FormDefinition, ObjectForm } from '@platform-cms/core';
import { isRecord } from '../../fields/values';
import { type Part, partsIn } from '../portableText';

type Objects = FormDefinition['objects'];

function flatValue(written: unknown, before: unknown, field: FieldDefinition, objects: Objects): unknown {
  if (!isRecord(written) || !(field.object ?? field.blocks)) return written;
  const key = written._key === undefined ? {} : { _key: written._key };
  const form = field.object
    ? objects[field.object]
    : field.blocks?.map((name) => objects[name]).find((one) => one && one.inputName in written);
  // A block whose type is not installed is written as nothing but its key.
  if (!form) return before;
  const members = field.object ? written : written[form.inputName];
  const kept = isRecord(before) && (field.object || before._type === form.name) ? before : {};
  return { ...toEmbed(isRecord(members) ? members : {}, kept, form, objects), ...key };
}

/** A form's output as rich text stores it: flat, and with a `_type` in each object. Members that the form left out stay. */
export function toEmbed(written: Part, before: Part, form: ObjectForm, objects: Objects): Part {
  const members = form.fields
    .filter(({ name }) => name in written)
    .map((field) => {
      const [value, earlier] = [written[field.name], before[field.name]];
      if (!field.list || !Array.isArray(value)) return [field.name, flatValue(value, earlier, field, objects)];
      const partnerOf = (item: unknown) => partsIn(earlier).find(({ _key }) => isRecord(item) && _key === item._key);
      return [field.name, value.map((item) => flatValue(item, partnerOf(item), field, objects))];
    });
  return { ...before, _type: form.name, ...Object.fromEntries(members) };
}

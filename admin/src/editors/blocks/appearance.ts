import type { FieldDefinition, FormDefinition, LayoutNode, ObjectForm } from '@platform-cms/core';

/** The `renderer` of the container that `withAppearanceLast` makes. */
export const appearanceKey = 'admin.appearance';

const appearanceNames = ['layout', 'modifiers'];

/** A field that says how an item is drawn, rather than what it holds. */
export const isAppearance = ({ name, family }: FieldDefinition) => Boolean(family) && appearanceNames.includes(name);

function rearranged(object: ObjectForm): ObjectForm {
  const names = appearanceNames.filter((name) => object.fields.some((own) => own.name === name && isAppearance(own)));
  // One that its author has put in a tab or a section stays there.
  const last = names.flatMap((name) => object.layout.filter(({ path }) => path === name));
  if (last.length === 0) return object;
  const container: LayoutNode = { kind: 'stack', renderer: appearanceKey, children: last };
  return { ...object, layout: [...object.layout.filter((node) => !last.includes(node)), container] };
}

/** The form with each item's layout and modifiers after its content, in a container of their own. */
export const withAppearanceLast = (form: FormDefinition): FormDefinition => ({
  ...form,
  objects: Object.fromEntries(Object.entries(form.objects).map(([name, object]) => [name, rearranged(object)])),
});

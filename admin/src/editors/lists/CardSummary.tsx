import type { FieldStore } from '@platform-cms/core';
import { useFormStore, useStore } from '@platform-cms/react';
import { use } from 'react';
import { shownValue } from '../../fields/localizedValues';
import { valueText } from '../../fields/valueText';
import { tn } from '../../i18n/t';
import { EntryTitle, pointerWords } from '../../values/pointerWords';
import { isAppearance } from '../blocks/appearance';
import { EntryContext } from '../EntryContext';

/** What tells a card from the others of its type: its title, or else the first of its values that says something. */
export function CardSummary({ card }: { card: FieldStore }) {
  const form = useFormStore();
  const { language, translationsOf } = use(EntryContext);

  function shownIn(field: FieldStore) {
    const { value } = field.get();
    return shownValue(translationsOf?.(field)?.with(language?.index ?? 0, value) ?? value, language);
  }

  function saysSomething(field: FieldStore) {
    const { definition } = field;
    const { children, object } = field.get();
    if (isAppearance(definition) || ['boolean', 'password'].includes(definition.type)) return false;
    if (field.isList) return children.length > 0;
    return definition.blocks ? Boolean(object) : Boolean(shownIn(field));
  }

  const source = useStore(form.values, () => {
    const { children, object } = card.get();
    const title = children.filter(({ key }) => key === object?.titleField);
    return [...title, ...children].find(saysSomething);
  });
  return source && <Words field={source} shownIn={shownIn} />;
}

function Words({ field, shownIn }: { field: FieldStore; shownIn: (field: FieldStore) => unknown }) {
  const { objects } = useFormStore().definition;
  const { children, object } = useStore(field);
  const { definition } = field;
  if (field.isList) return tn(children.length, '{count} item', '{count} items');
  if (definition.blocks) return object?.label;

  const value = shownIn(field);
  if (!value) return null;
  if (definition.target) return <EntryTitle type={definition.target} id={String(value)} />;
  const Pointer = pointerWords[definition.type];
  return Pointer ? <Pointer value={value} /> : valueText(value, { field: definition, objects });
}

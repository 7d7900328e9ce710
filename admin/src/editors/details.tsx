import { Anchor, Text } from '@mantine/core';
import { Field, type FieldProps, labelOf, useStore } from '@platform-cms/react';
import { Link } from '@tanstack/react-router';
import { useEntryTitle } from '../entries/useEntryTitle';
import { fieldTypeOf } from '../fields/registry';
import { t } from '../i18n/t';
import { useContentType } from '../model/contentTypes';
import { entryLink } from '../model/links';
import { RichTextView } from '../richText/renderers';
import { pointerWords } from '../values/pointerWords';
import classes from './details.module.css';
import { Flow } from './layout/containers';

export const valuesOf = ({ field, state: { value } }: FieldProps) =>
  (field.isList && Array.isArray(value) ? value : [value]).filter((one) => one !== null);

export function Detail({ field, state, children }: FieldProps) {
  return (
    <dl className={classes.detail}>
      <dt>{labelOf(field, state)}</dt>
      <dd>
        {children || (
          <Text span inherit c="dimmed">
            –
          </Text>
        )}
      </dd>
    </dl>
  );
}

export function TextDetail(props: FieldProps) {
  const { form, field, state } = props;
  const Pointer = pointerWords[field.definition.type];
  if (Pointer) {
    const words = valuesOf(props).map((value, position) => (
      <span key={position}>
        <Pointer value={value} />
      </span>
    ));
    return <Detail {...props}>{words.length > 0 && words}</Detail>;
  }
  const { describe, format } = fieldTypeOf(field.definition);
  const context = { field: field.definition, objects: form.definition.objects };
  const texts = valuesOf(props).map((value) =>
    [state.look.prefix, (describe ?? format)(value, context), state.look.suffix].filter(Boolean).join(' '),
  );
  return <Detail {...props}>{texts.join(', ')}</Detail>;
}

export function RichTextDetail(props: FieldProps) {
  const { objects } = props.form.definition;
  const texts = valuesOf(props).map((value, position) => (
    <RichTextView key={position} value={value} objects={objects} />
  ));
  return <Detail {...props}>{texts.length > 0 && texts}</Detail>;
}

export function ChoiceDetail(props: FieldProps) {
  const { chosen } = useStore(props.field.options);
  return <Detail {...props}>{chosen.map(({ label }) => label).join(', ')}</Detail>;
}

export function ReferenceDetail(props: FieldProps) {
  const ids = [...new Set(valuesOf(props).map(String))];
  const links = ids.map((id) => <EntryTitle key={id} target={props.field.definition.target} id={id} />);
  return <Detail {...props}>{ids.length > 0 && links}</Detail>;
}

function EntryTitle({ target, id }: { target: string | undefined; id: string }) {
  const type = useContentType(target);
  const { title, found } = useEntryTitle(type, id);
  if (!type || !found) return <span>{title}</span>;
  return (
    <Anchor inherit renderRoot={(props) => <Link {...props} {...entryLink(type, id)} />}>
      {title}
    </Anchor>
  );
}

export function ObjectDetail(props: FieldProps) {
  const { field, state, children } = props;
  const kind = field.definition.blocks && state.present && (state.object?.label ?? t('Unknown block'));
  const group = (kind || children) && (
    <div className={classes.group}>
      {kind && (
        <Text size="sm" fw={500} mb={children ? 8 : 0}>
          {kind}
        </Text>
      )}
      <Flow>{children}</Flow>
    </div>
  );
  return field.isItem ? group : <Detail {...props}>{group}</Detail>;
}

export function ObjectsDetail(props: FieldProps) {
  const items = props.state.children.map((item) => <Field key={item.key} field={item} />);
  return <Detail {...props}>{items.length > 0 && items}</Detail>;
}

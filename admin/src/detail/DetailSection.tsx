import { Title } from '@mantine/core';
import type { Entry } from '@platform-cms/core';
import { Slot } from '../extensions/Slot';
import type { Adjustment, Column, Section } from '../model/screens';
import type { TypeModel } from '../model/typeModel';
import { itemsOf, type ShownValue, useShownValues } from '../values/shownValues';
import { Value } from '../values/Value';
import classes from './detail.module.css';
import { RelatedSection } from './RelatedSection';

interface DetailSectionProps {
  model: TypeModel;
  entry: Entry;
  section: Section;
  /** From the load hooks, by field. */
  adjustments?: Record<string, Adjustment>;
}

export function DetailSection({ model, entry, section, adjustments = {} }: DetailSectionProps) {
  if (section.kind === 'related') return <RelatedSection {...section} owner={entry} />;

  const columns = section.kind === 'fields' ? section.fields.filter(({ field }) => !adjustments[field]?.hidden) : [];
  if (section.kind === 'fields' && columns.length === 0) return null;
  return (
    <section aria-label={section.title}>
      {section.title && (
        <Title order={2} className={classes.heading}>
          {section.title}
        </Title>
      )}
      {section.kind === 'custom' ? (
        <Slot kind="section" name={section.renderer} props={{ type: model.type, entry, settings: section.settings }} />
      ) : (
        <Facts model={model} entry={entry} columns={columns} />
      )}
    </section>
  );
}

const isWide = ({ field }: ShownValue, entry: Entry) =>
  ['multiline', 'richText', 'json', 'object', 'blocks'].includes(field.type) &&
  itemsOf({ field }, entry[field.name]).length > 0;

function Facts({ model, entry, columns }: { model: TypeModel; entry: Entry; columns: Column[] }) {
  return (
    <dl className={classes.facts}>
      {useShownValues(model, columns).map((shown) => (
        <div key={shown.field.name} data-wide={isWide(shown, entry) || undefined}>
          <dt>{shown.column.label}</dt>
          <dd>
            <Value shown={shown} entry={entry} manner="whole" />
          </dd>
        </div>
      ))}
    </dl>
  );
}

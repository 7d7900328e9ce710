import type { ObjectForm } from '@platform-cms/core';
import type { BlockObjectRenderProps } from '@portabletext/editor';
import { IconPuzzleOff } from '@tabler/icons-react';
import { use } from 'react';
import { useEntryTitle } from '../../entries/useEntryTitle';
import { t } from '../../i18n/t';
import { useContentType } from '../../model/contentTypes';
import { iconNamed } from '../../model/icons';
import { titleOfBlock } from '../passages';
import { type Part, textIn } from '../portableText';
import { BlockCard } from './BlockCard';
import { SurroundingsContext } from './context';
import { storedIn } from './editorValue';
import { Picture } from './Picture';
import classes from './text.module.css';

/** A block that is not text: an image, a line, a feature's block, or one that nothing here knows. */
export function BoxedBlock({ attributes, children, node, path, selected, readOnly }: BlockObjectRenderProps) {
  const { edit } = use(SurroundingsContext);
  const stored = storedIn(node);
  return (
    <div {...attributes}>
      {children}
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the bar below the text has a button that does the same. */}
      <div
        className={classes.box}
        contentEditable={false}
        draggable={!readOnly}
        data-selected={(selected && !readOnly) || undefined}
        onDoubleClick={() => readOnly || edit?.({ stored, path })}
      >
        <Content block={stored} />
      </div>
    </div>
  );
}

function Content({ block }: { block: Part }) {
  const form = use(SurroundingsContext).objects[textIn(block._type)];
  if (block._type === 'horizontal-rule') return <hr />;
  if (block._type === 'image') return <Picture image={block} />;
  if (form) return <Embed block={block} form={form} />;
  return (
    <BlockCard icon={IconPuzzleOff} label={t('Unknown block')}>
      {t('“{type}” cannot be shown here. Saving keeps it.', { type: textIn(block._type) })}
    </BlockCard>
  );
}

function Embed({ block, form }: { block: Part; form: ObjectForm }) {
  const reference = form.fields.find(({ target, name }) => target && textIn(block[name]));
  const entry = useEntryTitle(useContentType(reference?.target), reference ? textIn(block[reference.name]) : null);
  return (
    <BlockCard icon={iconNamed(form.icon)} label={form.label}>
      {titleOfBlock(block, { [form.name]: form }) || entry.title}
    </BlockCard>
  );
}

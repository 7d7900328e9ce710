import { Text } from '@mantine/core';
import { parseJson, stringifyJson } from '@platform-cms/core';
import { diffArrays } from 'diff';
import { Fragment, useMemo } from 'react';
import type { FieldContext } from '../fields/fieldType';
import { elementsOf, valueText } from '../fields/valueText';
import { t } from '../i18n/t';
import { FileChip } from '../media/FileChip';
import { fileTypeName } from '../media/mediaTypes';
import { EntryTitle, pointerWords } from '../values/pointerWords';
import classes from './changes.module.css';
import type { ValueChange } from './compare';

// Finds words also in scripts that put no spaces between them.
const words = new Intl.Segmenter(undefined, { granularity: 'word' });

/** Two long texts with little in common would hold up the page. After this many milliseconds all counts as changed. */
const timeout = 200;

/** The pieces that are highlighted as a whole: words of a text, items of a list, or all of any other value. */
function piecesOf(value: unknown, context: FieldContext): string[] {
  const { field } = context;
  const elements = elementsOf(value, context);
  if (field.target) return elements.map(String);
  if (pointerWords[field.type]) return elements.map((element) => stringifyJson(element));
  const texts = elements.map((element) => valueText(element, context));
  const isProse = !field.list && (field.scalar === 'String' || field.scalar === 'JSON');
  return isProse ? Array.from(words.segment(texts.join('')), ({ segment }) => segment) : texts;
}

function runsOf({ before, after, context }: ValueChange) {
  const [earlier, later] = [piecesOf(before, context), piecesOf(after, context)];
  const runs = diffArrays(earlier, later, { timeout }) ?? [
    { value: earlier, removed: true, added: false },
    { value: later, removed: false, added: true },
  ];
  return runs.filter((run) => run.value.length > 0).map((run, position) => ({ ...run, position }));
}

export type Side = 'before' | 'after';

/** A value before and after a change, with what differs highlighted. */
export function ValueDifference({ change, sides }: { change: ValueChange; sides: Side[] }) {
  const runs = useMemo(() => runsOf(change), [change]);
  const { field } = change.context;
  const separator = field.list ? ', ' : '';

  function wordsFor(pieces: string[]) {
    if (field.target) return <Titles target={field.target} ids={pieces} />;
    const Pointer = pointerWords[field.type];
    if (!Pointer) return pieces.join(separator);
    return pieces.map((piece, index) => (
      <Fragment key={index}>
        {index > 0 && separator}
        <Pointer value={parseJson(piece)} />
      </Fragment>
    ));
  }

  return (
    <div className={classes.sides}>
      {sides.map((side) => {
        const shown = runs.filter((run) => (side === 'before' ? !run.added : !run.removed));
        const Highlight = side === 'before' ? 'del' : 'ins';
        return (
          <div key={side} className={classes.side} dir="auto">
            {shown.length === 0 && (
              <Text span inherit c="dimmed" fs="italic">
                {t('Empty')}
              </Text>
            )}
            {shown.map((run, index) => {
              const text = wordsFor(run.value);
              return (
                <Fragment key={run.position}>
                  {index > 0 && separator}
                  {run.added || run.removed ? <Highlight>{text}</Highlight> : text}
                </Fragment>
              );
            })}
          </div>
        );
      })}
    </div>
  );
}

function Titles({ target, ids }: { target: string; ids: string[] }) {
  return [...new Set(ids)].map((id, index) => (
    <Fragment key={id}>
      {index > 0 && ', '}
      {target === fileTypeName ? <FileChip id={id} size={48} /> : <EntryTitle type={target} id={id} />}
    </Fragment>
  ));
}

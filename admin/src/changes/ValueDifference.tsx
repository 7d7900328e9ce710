import { Text } from '@mantine/core';
import { parseJson, stringifyJson } from '@platform-cms/core';
import { diffArrays } from 'diff';
import { Fragment, useMemo } from 'react';
import type { FieldContext } from '../fields/fieldType';
import { elementsOf, valueText } from '../fields/valueText';
import { t } from '../i18n/t';
import { FileChip } from '../media/FileChip';
import { fileTypeName } from '../media/mediaTypes';
import { type Passage, passagesOf } from '../richText/passages';
import { EntryTitle, pointerWords } from '../values/pointerWords';
import classes from './changes.module.css';
import type { ValueChange } from './compare';

// Finds words also in scripts that put no spaces between them.
const words = new Intl.Segmenter(undefined, { granularity: 'word' });

/** Two long texts with little in common would hold up the page. After this many milliseconds all counts as changed. */
const timeout = 200;

const wordsOf = (passage: Passage) =>
  Array.from(words.segment(passage.text), ({ segment }) => ({ ...passage, text: segment }));

const isSamePiece = (one: Passage, other: Passage) =>
  one.text === other.text && one.look === other.look && one.identity === other.identity;

/** The pieces that are highlighted as a whole: words of a text, items of a list, or all of any other value. */
function piecesOf(value: unknown, context: FieldContext): Passage[] {
  const { field } = context;
  const elements = elementsOf(value, context);
  if (field.target) return elements.map((id) => ({ text: String(id) }));
  if (pointerWords[field.type]) return elements.map((element) => ({ text: stringifyJson(element) }));
  if (field.type === 'richText' && !field.list) return passagesOf(value, context.objects).flatMap(wordsOf);
  const texts = elements.map((element) => valueText(element, context));
  const isProse = !field.list && (field.scalar === 'String' || field.scalar === 'JSON');
  return isProse ? wordsOf({ text: texts.join('') }) : texts.map((text) => ({ text }));
}

function runsOf({ before, after, context }: ValueChange) {
  const [earlier, later] = [piecesOf(before, context), piecesOf(after, context)];
  const runs = diffArrays(earlier, later, { timeout, comparator: isSamePiece }) ?? [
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

  function wordsFor(pieces: Passage[]) {
    if (field.target) return <Titles target={field.target} ids={pieces.map(({ text }) => text)} />;
    const Pointer = pointerWords[field.type];
    if (!Pointer) return <Pieces pieces={pieces} separator={separator} />;
    return pieces.map((piece, index) => (
      <Fragment key={index}>
        {index > 0 && separator}
        <Pointer value={parseJson(piece.text)} />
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

/** Neighbours that look alike share an element. */
function Pieces({ pieces, separator }: { pieces: Passage[]; separator: string }) {
  const starts = pieces.flatMap(({ look }, index) => (index === 0 || look !== pieces[index - 1]?.look ? [index] : []));
  return starts.map((start, index) => {
    const text = pieces
      .slice(start, starts[index + 1])
      .map((piece) => piece.text)
      .join(separator);
    const look = pieces[start]?.look;
    return look ? (
      <span key={start} data-look={look}>
        {text}
      </span>
    ) : (
      text
    );
  });
}

function Titles({ target, ids }: { target: string; ids: string[] }) {
  return [...new Set(ids)].map((id, index) => (
    <Fragment key={id}>
      {index > 0 && ', '}
      {target === fileTypeName ? <FileChip id={id} size={48} /> : <EntryTitle type={target} id={id} />}
    </Fragment>
  ));
}

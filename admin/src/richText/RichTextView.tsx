import type { FormDefinition } from '@platform-cms/core';
import { PortableTextEditable } from '@portabletext/editor';
import { hashKey } from '@tanstack/react-query';
import { useMemo } from 'react';
import { SurroundingsContext } from './editor/context';
import { Document } from './editor/Document';
import classes from './editor/text.module.css';
import { blocksOf } from './portableText';

/** Rich text to be read, drawn as its editor draws it. */
export function RichTextView({ value, objects }: { value: unknown; objects: FormDefinition['objects'] }) {
  const surroundings = useMemo(() => ({ objects }), [objects]);
  return (
    <SurroundingsContext value={surroundings}>
      <Document key={hashKey([value])} blocks={blocksOf(value)} readOnly>
        <PortableTextEditable className={classes.text} />
      </Document>
    </SurroundingsContext>
  );
}

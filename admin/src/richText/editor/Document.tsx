import { EditorProvider, type PortableTextBlock, useEditor } from '@portabletext/editor';
import { NodePlugin } from '@portabletext/editor/plugins';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { Part } from '../portableText';
import { fromEditor, toEditor } from './editorValue';
import { nodes } from './nodes';
import { schemaFor } from './schema';
import { table } from './table';

interface DocumentProps {
  /** It is read once. To show other blocks, give the component another key. */
  blocks: Part[];
  readOnly: boolean;
  onChange?: (blocks: Part[]) => void;
  children: ReactNode;
}

/** Holds an editor for stored blocks, and draws nothing itself. */
export function Document(props: DocumentProps) {
  const [config] = useState(() => {
    const initialValue = toEditor(props.blocks);
    return { initialValue, schemaDefinition: schemaFor(initialValue), readOnly: props.readOnly };
  });
  const [originals] = useState(() => new Map(config.initialValue.map(({ _key }, at) => [_key, props.blocks[at]])));

  return (
    <EditorProvider initialConfig={config}>
      <NodePlugin nodes={nodes} />
      <table.Plugin />
      <Connection {...props} originals={originals} />
      {props.children}
    </EditorProvider>
  );
}

function Connection({ readOnly, onChange, originals }: DocumentProps & { originals: Map<string, Part | undefined> }) {
  const editor = useEditor();
  const report = useEffectEvent((blocks: Part[]) => onChange?.(blocks));

  useEffect(() => editor.send({ type: 'update readOnly', readOnly }), [editor, readOnly]);

  useEffect(() => {
    const blocks = () => editor.getSnapshot().context.value;
    // The editor replaces a block whenever it changes it. Any other is stored exactly as it was loaded.
    let untouched = new Set<PortableTextBlock>();
    const stored = (block: PortableTextBlock) =>
      (untouched.has(block) && originals.get(block._key)) || fromEditor({ ...block });
    const subscriptions = [
      editor.on('ready', () => {
        untouched = new Set(blocks());
      }),
      // Not `mutation`, which comes up to a second late and would miss a save.
      editor.on('patch', () => report(blocks().map(stored)), { batch: true }),
    ];
    return () => {
      for (const subscription of subscriptions) subscription.unsubscribe();
    };
  }, [editor, originals]);

  return null;
}

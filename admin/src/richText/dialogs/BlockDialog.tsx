import type { FormDefinition } from '@platform-cms/core';
import { useEditor } from '@portabletext/editor';
import type { BlockInHand } from '../editor/context';
import { box } from '../editor/editorValue';
import { type Part, textIn } from '../portableText';
import { EmbedDialog } from './EmbedDialog';
import { ImageDialog } from './ImageDialog';

interface BlockDialogProps {
  block: BlockInHand;
  definition: FormDefinition;
  onClose: () => void;
}

/** Edits an image or a feature's block, and puts the result in the text. */
export function BlockDialog({ block: { stored, path }, definition, onClose }: BlockDialogProps) {
  const editor = useEditor();
  const object = definition.objects[textIn(stored._type)];

  function onDone(edited: Part) {
    if (path) editor.send({ type: 'block.set', at: path, props: { stored: edited } });
    else editor.send({ type: 'insert.block', block: box(edited), placement: 'auto' });
    onClose();
  }

  const props = { stored, isNew: !path, onDone, onClose };
  return object ? <EmbedDialog {...props} object={object} around={definition} /> : <ImageDialog {...props} />;
}

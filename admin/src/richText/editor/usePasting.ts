import type { FormStore } from '@platform-cms/core';
import { type Editor, type EditorSelection, useEditor } from '@portabletext/editor';
import { defineBehavior, effect, raise } from '@portabletext/editor/behaviors';
import { getSelectionText } from '@portabletext/editor/selectors';
import { hasNode } from '@portabletext/editor/traversal';
import { type ClipboardEvent, type DragEvent, useEffect, useState } from 'react';
import { graphql } from '../../api/graphql';
import { t } from '../../i18n/t';
import { uploadFile } from '../../media/mediaApi';
import { notifyFailure } from '../../ui/notify';
import { blocksOf, imageOf } from '../portableText';
import { isInCode } from './codeBlocks';
import { box, toEditor } from './editorValue';

const patience = 15_000;

async function convertHtml(html: string) {
  const query = 'query ConvertRichText($from: RichTextInput!) { text: convertRichText(from: $from) { json } }';
  const { text } = await graphql<{ text: unknown }>(query, { from: { html } }, AbortSignal.timeout(patience));
  return toEditor(blocksOf(text));
}

type Track = (activity: string, work: Promise<boolean>) => void;

/** HTML goes to the server's converter, so that pasting it and sending it to the API give the same text. */
const htmlBehavior = (track: Track) =>
  defineBehavior({
    on: 'deserialize.data',
    guard: ({ event }) => event.mimeType === 'text/html',
    actions: [
      ({ event: { data: html, originEvent } }) => [
        effect(({ send }) => {
          // The clipboard can only be read during its event.
          const plain = originEvent.originEvent.dataTransfer.getData('text/plain');
          const pastePlain = () =>
            plain && send({ type: 'deserialize.data', mimeType: 'text/plain', data: plain, originEvent });
          const pasting = convertHtml(html).then(
            (data) =>
              data.length > 0
                ? send({ type: 'deserialization.success', mimeType: 'text/html', data, originEvent })
                : pastePlain(),
            (error) => {
              pastePlain();
              notifyFailure(plain ? new Error(t('The text was pasted without its formatting.')) : error);
            },
          );
          track(
            t('Pasting…'),
            pasting.then(() => true),
          );
        }),
      ],
    ],
  });

const addressOverText = defineBehavior({
  on: 'clipboard.paste',
  guard({ snapshot, event }) {
    const text = event.originEvent.dataTransfer.getData('text/plain').trim();
    return /^https?:\/\/\S+$/i.test(text) && getSelectionText(snapshot) !== '' && !isInCode(snapshot) && text;
  },
  actions: [(_, href) => [raise({ type: 'annotation.add', annotation: { name: 'link', value: { href } } })]],
});

/** True when every file has become an image. */
async function insertImages(editor: Editor, files: File[], place: EditorSelection) {
  let at = place ?? undefined;
  let isComplete = true;
  for (const file of files) {
    try {
      if (!file.type.startsWith('image/')) throw new Error(t('“{name}” is not an image.', { name: file.name }));
      const { id } = await uploadFile(file);
      // The text may have changed in the meantime.
      if (at && !hasNode(editor.getSnapshot(), at.focus.path)) at = undefined;
      editor.send({ type: 'insert.block', block: box(imageOf(id)), placement: 'auto', at });
      at = undefined;
    } catch (error) {
      notifyFailure(error);
      isComplete = false;
    }
  }
  return isComplete;
}

/** Takes in what is pasted or dropped. Gives words for what is still under way, and handlers for around the text. */
export function usePasting(form: FormStore) {
  const editor = useEditor();
  const [running, setRunning] = useState<{ activity: string }[]>([]);
  const [track] = useState(
    (): Track => (activity, work) => {
      const job = { activity };
      form.waitFor(work);
      setRunning((jobs) => [...jobs, job]);
      void work.finally(() => setRunning((jobs) => jobs.filter((other) => other !== job)));
    },
  );

  useEffect(() => {
    const removers = [htmlBehavior(track), addressOverText].map((behavior) => editor.registerBehavior({ behavior }));
    return () => {
      for (const remove of removers) remove();
    };
  }, [editor, track]);

  function takeFiles(
    event: ClipboardEvent | DragEvent,
    { files }: DataTransfer,
    point = editor.getSnapshot().context.selection?.focus,
  ) {
    if (files.length === 0 || editor.getSnapshot().context.readOnly) return;
    event.preventDefault();
    event.stopPropagation();
    track(t('Uploading…'), insertImages(editor, [...files], point ? { anchor: point, focus: point } : null));
  }

  const handlers = {
    onPasteCapture(event: ClipboardEvent) {
      // Word and Excel put a picture of the copied text beside the text itself.
      const isText = ['text/html', 'text/plain'].every((type) => event.clipboardData.getData(type).trim());
      if (!isText) takeFiles(event, event.clipboardData);
    },
    onDragOver(event: DragEvent) {
      if (event.dataTransfer.types.includes('Files')) event.preventDefault();
    },
    onDropCapture(event: DragEvent) {
      // Dragging one of the text's own images offers its file too.
      if (event.dataTransfer.types.includes('application/x-portable-text')) return;
      takeFiles(
        event,
        event.dataTransfer,
        editor.dom.getPointAtCoordinates({ x: event.clientX, y: event.clientY }) ?? undefined,
      );
    },
  };
  return { activity: running[0]?.activity, handlers };
}

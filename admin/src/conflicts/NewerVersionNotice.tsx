import { Text } from '@mantine/core';
import type { ContentType, FormDefinition } from '@platform-cms/core';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { messageOf } from '../api/errors';
import type { EntryEditorModel } from '../edit/useEntryEditor';
import { useVersions } from '../history/historyApi';
import { t } from '../i18n/t';
import { useLocales } from '../languages/useLanguage';
import { joinWords } from '../text/words';
import { BusyButton } from '../ui/BusyButton';
import { Notice } from '../ui/Notice';
import { MergeDialog } from './MergeDialog';

interface NewerVersionNoticeProps {
  type: ContentType;
  form: FormDefinition;
  editor: EntryEditorModel;
  /** The entry's id and its newest version. */
  id: string;
  version: number;
}

/** Says that someone else has saved, whether a refused save or the server's news told us, and leads to the merge. */
export function NewerVersionNotice({ type, form, editor, id, version }: NewerVersionNoticeProps) {
  const locales = useLocales(type);
  const review = useMutation({ mutationFn: () => editor.loadNewest(id) });
  const since = editor.entry?._meta.version ?? 0;
  const authors = useVersions(type, id)
    .versions.filter((saved) => saved.version > since)
    .flatMap((saved) => saved.savedBy ?? []);
  const author = joinWords([...new Set(authors)]);

  // News that arrives while someone types must not take the focus. The answer to their own save should.
  const refusal = editor.failure?.kind === 'conflict' ? editor.failure : undefined;
  const notice = useRef<HTMLDivElement>(null);
  useEffect(() => refusal && notice.current?.focus(), [refusal]);

  const unsaved = editor.changed.length > 0;
  const theirs = review.data;
  const title = author
    ? t('{author} saved this while you had it open', { author })
    : t('Someone else saved this while you had it open');
  // An external entry's version is no count, and would mean nothing to a reader.
  const news = type.external
    ? t('There is now a newer version.')
    : t('There is now a version {version}.', { version });
  return (
    <>
      <Notice ref={notice} tone="warning" title={title}>
        <Text size="sm">
          {refusal ? t('Nothing of yours was stored.') : news}{' '}
          {unsaved && t('What you typed is still here, and can be merged with their changes.')}
          {review.error && ` ${messageOf(review.error)}`}
        </Text>
        <BusyButton size="xs" mt="xs" mb={2} loading={review.isPending} onClick={() => review.mutate()}>
          {unsaved ? t('Review and merge') : t('Review changes')}
        </BusyButton>
      </Notice>
      {theirs && (
        <MergeDialog
          form={form}
          locales={locales}
          sides={{ base: editor.saved, mine: editor.values, theirs: theirs.saved }}
          author={author}
          unsaved={unsaved}
          onMerge={(values) => {
            review.reset();
            editor.saveMerged({ ...theirs, values });
          }}
          onDiscard={() => {
            review.reset();
            editor.replace(theirs);
          }}
          onClose={review.reset}
        />
      )}
    </>
  );
}

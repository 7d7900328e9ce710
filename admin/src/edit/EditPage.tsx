import { Button } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { IconFileOff, IconLock } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link, useNavigate } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { t } from '../i18n/t';
import { useLocales } from '../languages/useLanguage';
import { can, formQuery } from '../model/contentTypes';
import { entryLink, typeLink } from '../model/links';
import { inSentence } from '../text/words';
import { TrashButton } from '../trash/TrashButton';
import { Page } from '../ui/Page';
import { EmptyState, ErrorState, LoadingRows } from '../ui/states';
import { EntryEditor, parentOf } from './EntryEditor';
import { loadEntry } from './editApi';

interface Visit {
  /** Changes when another entry is opened. */
  key: number;
  openedId?: string;
  addressId?: string;
  createdId?: string;
}

/** `id` is absent for a new entry and for a singleton. */
export function EditPage({ type, id }: { type: ContentType; id?: string }) {
  const navigate = useNavigate();
  // A new entry gets its address when it is first saved. The editor stays mounted then, with its focus and text.
  const [visit, setVisit] = useState<Visit>({ key: 0, openedId: id, addressId: id });
  if (id !== visit.addressId) {
    const justCreated = id !== undefined && id === visit.createdId;
    setVisit(justCreated ? { ...visit, addressId: id } : { key: visit.key + 1, openedId: id, addressId: id });
  }

  function showAddressOf(createdId: string) {
    if (type.singleton) return;
    setVisit((current) => ({ ...current, createdId }));
    void navigate({
      ...entryLink(type, createdId),
      search: true,
      replace: true,
      resetScroll: false,
      ignoreBlocker: true,
    });
  }

  return <EntryLoader key={visit.key} type={type} id={visit.openedId} onCreated={showAddressOf} />;
}

function EntryLoader({ type, id, onCreated }: { type: ContentType; id?: string; onCreated: (id: string) => void }) {
  const isNew = id === undefined && !type.singleton;
  const locales = useLocales(type);
  const form = useQuery(formQuery(type, isNew ? 'ADD' : 'EDIT'));
  // Loaded afresh for each visit and then left alone: from there on the editor owns the entry.
  const entry = useQuery({
    queryKey: ['entry', type.name, id],
    queryFn: () => (isNew ? [] : loadEntry(type, id, locales)),
    gcTime: 0,
    staleTime: 'static',
  });

  const frame = (content: ReactNode) => (
    <Page title={type.label} parent={parentOf(type)}>
      {content}
    </Page>
  );
  const label = inSentence(type.label);

  if (!form.data || entry.data === undefined) {
    const failed = [form, entry].find((query) => query.isError);
    return frame(failed ? <ErrorState error={failed.error} onRetry={() => failed.refetch()} /> : <LoadingRows />);
  }
  if (entry.data.length === 0 && id !== undefined) {
    return frame(
      <EmptyState
        icon={IconFileOff}
        title={`This ${label} was not found`}
        text={t('It may have been moved to the trash.')}
      >
        <Button variant="default" renderRoot={(props) => <Link {...props} {...typeLink(type)} />}>
          Back to {inSentence(type.pluralLabel)}
        </Button>
        <TrashButton type={type} />
      </EmptyState>,
    );
  }
  if (entry.data.length === 0 && !can(type, 'CREATE')) {
    const title = type.singleton ? 'Nothing has been saved here yet' : t('Not allowed');
    return frame(<EmptyState icon={IconLock} title={title} text={`Your role cannot create this ${label}.`} />);
  }
  return <EntryEditor type={type} form={form.data} initial={entry.data} onCreated={onCreated} />;
}

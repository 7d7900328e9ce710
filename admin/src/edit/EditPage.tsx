import { Button } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { IconFileOff, IconLock } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link, useNavigate } from '@tanstack/react-router';
import { type ComponentType, type ReactNode, useId, useState } from 'react';
import { type ContentSearch, useContentSearch } from '../app/contentSearch';
import { stringifySearch } from '../app/searchParams';
import { t } from '../i18n/t';
import { useLocales } from '../languages/useLanguage';
import { entryLink, typeLink } from '../model/links';
import { TrashButton } from '../trash/TrashButton';
import { Page } from '../ui/Page';
import { EmptyState, ErrorState, LoadingRows } from '../ui/states';
import { EntryEditor, type EntryEditorProps, parentOf } from './EntryEditor';
import { isEnabled, mayWrite, offers } from './offers';
import { loadOpening } from './opening';
import { originOf } from './session';

interface Visit {
  /** Changes when another entry is opened. */
  key: number;
  openedId?: string;
  /** The id in the address, or else what a new entry starts from. */
  address: string;
  createdId?: string;
}

interface EditPageProps {
  type: ContentType;
  /** Absent for a new entry and for a singleton. */
  id?: string;
  /** Draws the entry once it is loaded. */
  Editor?: ComponentType<EntryEditorProps>;
}

export function EditPage({ type, id, Editor = EntryEditor }: EditPageProps) {
  const navigate = useNavigate();
  const search = new URLSearchParams(stringifySearch({ ...useContentSearch() }));
  const address = id ?? `?${originOf(search)}`;
  // A new entry gets its address when it is first saved. The editor stays mounted then, with its focus and text.
  const [visit, setVisit] = useState<Visit>({ key: 0, openedId: id, address });
  if (address !== visit.address) {
    const justCreated = id !== undefined && id === visit.createdId;
    setVisit(justCreated ? { ...visit, address } : { key: visit.key + 1, openedId: id, address });
  }

  function showAddressOf(createdId: string) {
    if (type.singleton) return;
    setVisit((current) => ({ ...current, createdId }));
    void navigate({
      ...entryLink(type, createdId),
      search: ({ locale }: ContentSearch) => ({ locale }),
      replace: true,
      resetScroll: false,
      ignoreBlocker: true,
    });
  }

  return (
    <EntryLoader
      key={visit.key}
      type={type}
      id={visit.openedId}
      search={search}
      Editor={Editor}
      onCreated={showAddressOf}
    />
  );
}

interface EntryLoaderProps {
  type: ContentType;
  id?: string;
  search: URLSearchParams;
  Editor: ComponentType<EntryEditorProps>;
  onCreated: (id: string) => void;
}

function EntryLoader({ type, id, search, Editor, onCreated }: EntryLoaderProps) {
  const locales = useLocales(type);
  // Loaded afresh for each visit and then left alone: from there on the editor owns the entry.
  const query = useQuery({
    queryKey: ['opening', useId()],
    queryFn: () => loadOpening(type, id, locales, search),
    gcTime: 0,
    staleTime: 'static',
  });
  const opening = query.data;

  const frame = (content: ReactNode) => (
    <Page title={type.label} parent={parentOf(type)}>
      {content}
    </Page>
  );
  const refusal = (title: string, text: string) => frame(<EmptyState icon={IconLock} title={title} text={text} />);

  if (!opening) {
    return frame(query.isError ? <ErrorState error={query.error} onRetry={() => query.refetch()} /> : <LoadingRows />);
  }
  const { screens, stored, source } = opening;
  if ((stored.length === 0 && id !== undefined) || source?.length === 0) return frame(<NotFound type={type} />);
  if (source?.[0] && !(offers(screens, 'duplicate') && isEnabled(source[0], 'duplicate'))) {
    return refusal(t('Not allowed'), t('You cannot make a copy of this entry.'));
  }
  if (stored.length === 0 && !mayWrite(type, screens, null)) {
    const title = type.singleton ? t('Nothing has been saved here yet') : t('Not allowed');
    return refusal(title, t('You cannot create entries of this type.'));
  }
  return <Editor type={type} opening={opening} onCreated={onCreated} />;
}

function NotFound({ type }: { type: ContentType }) {
  const text = type.external ? t('It may have been deleted.') : t('It may have been moved to the trash.');
  return (
    <EmptyState icon={IconFileOff} title={t('This entry was not found')} text={text}>
      <Button variant="default" renderRoot={(props) => <Link {...props} {...typeLink(type)} />}>
        {t('Back to {label}', { label: type.pluralLabel })}
      </Button>
      <TrashButton type={type} />
    </EmptyState>
  );
}

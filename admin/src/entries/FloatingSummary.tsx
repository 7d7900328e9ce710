import { autoUpdate, flip, offset, shift, useFloating } from '@floating-ui/react';
import { Portal } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import type { ContentType } from '@platform-cms/core';
import { skipToken, useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useId } from 'react';
import { useContentSearch } from '../app/contentSearch';
import { useContentTypes } from '../model/contentTypes';
import { typeModelQuery } from '../model/typeModel';
import { selectionOf, shownValues } from '../values/shownValues';
import { EntryCard } from './EntryCard';
import classes from './EntryCard.module.css';
import { contentKey } from './entryApi';
import { readEntry } from './readEntry';

interface FloatingSummaryProps {
  type: ContentType;
  id: string;
  anchor: HTMLElement;
  onClose: () => void;
}

export default function FloatingSummary({ type, id, anchor, onClose }: FloatingSummaryProps): ReactNode {
  const types = useContentTypes();
  const { locale } = useContentSearch();
  const model = useQuery(typeModelQuery(type, 'INDEX')).data;
  const values = model ? shownValues(model, model.screens.summary.fields, types) : [];
  const entry = useQuery({
    queryKey: [contentKey, 'hoverCard', type.name, id, locale],
    queryFn: model ? () => readEntry(type, { id, locale, selection: selectionOf(values) }) : skipToken,
    staleTime: 10_000,
  }).data;

  const { refs, floatingStyles } = useFloating({
    elements: { reference: anchor },
    placement: 'bottom-start',
    middleware: [offset(6), flip(), shift({ padding: 8 })],
    whileElementsMounted: autoUpdate,
  });
  useWindowEvent('keydown', (event) => event.key === 'Escape' && onClose());

  const tooltipId = useId();
  useEffect(() => {
    const link = anchor.firstElementChild;
    link?.setAttribute('aria-describedby', tooltipId);
    return () => link?.removeAttribute('aria-describedby');
  }, [anchor, tooltipId]);

  if (!model || !entry) return null;
  return (
    <Portal>
      <div ref={refs.setFloating} id={tooltipId} role="tooltip" className={classes.floating} style={floatingStyles}>
        <EntryCard type={type} entry={entry} look={model.screens.summary} values={values} inert />
      </div>
    </Portal>
  );
}

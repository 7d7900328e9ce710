import { Button } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { IconPlus } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { useContentSearch } from '../app/contentSearch';
import { can } from '../model/contentTypes';
import { newEntryLink } from '../model/paths';
import { inSentence } from '../text/words';

export function NewEntryButton({ type, label }: { type: ContentType; label?: string }) {
  const { locale } = useContentSearch();
  if (!can(type, 'CREATE')) return null;
  return (
    <Button
      leftSection={<IconPlus size={16} />}
      renderRoot={(props) => <Link {...props} {...newEntryLink(type)} search={{ locale }} />}
    >
      {type.form ? 'Fill in the form' : (label ?? `New ${inSentence(type.label)}`)}
    </Button>
  );
}

import { Button } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { IconPlus } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { useContentSearch } from '../app/contentSearch';
import { t } from '../i18n/t';
import { newEntryLink } from '../model/links';
import { actionNamed, type Screens } from '../model/screens';

/** Whether the address of a new entry leads to a form. */
export function canAdd(screens: Screens) {
  const add = actionNamed(screens, 'add');
  return Boolean(add?.builtIn ?? add?.input);
}

/** For a list that has no entries. */
export function NewEntryButton({ type, screens }: { type: ContentType; screens: Screens }) {
  const { locale } = useContentSearch();
  if (!canAdd(screens)) return null;
  return (
    <Button
      leftSection={<IconPlus size={16} />}
      renderRoot={(props) => <Link {...props} {...newEntryLink(type)} search={{ locale }} />}
    >
      {type.form ? t('Fill in the form') : t('Create the first entry')}
    </Button>
  );
}

import { Button } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { IconTrash } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { t } from '../i18n/t';
import { can } from '../model/contentTypes';
import { trashLink } from '../model/links';

export function TrashButton({ type }: { type: ContentType }) {
  if (!type.graphql.trash || !can(type, 'PREVIEW')) return null;
  return (
    <Button
      variant="default"
      px="sm"
      leftSection={<IconTrash size={15} />}
      renderRoot={(props) => <Link {...props} {...trashLink(type)} />}
    >
      {t('Trash')}
    </Button>
  );
}

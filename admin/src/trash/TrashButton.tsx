import { Button } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { IconTrash } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { can } from '../model/contentTypes';
import { trashLink } from '../model/paths';

export function TrashButton({ type }: { type: ContentType }) {
  if (!can(type, 'PREVIEW')) return null;
  return (
    <Button
      variant="default"
      px="sm"
      leftSection={<IconTrash size={15} />}
      renderRoot={(props) => <Link {...props} {...trashLink(type)} />}
    >
      Trash
    </Button>
  );
}

import { Button, Menu } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { IconTrash } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { t } from '../../i18n/t';
import { can } from '../../model/contentTypes';
import { trashLink } from '../../model/links';
import { TrashButton } from '../../trash/TrashButton';

/** Files and folders each have a trash of their own. */
export function TrashMenu({ fileType, folderType }: { fileType: ContentType; folderType: ContentType | undefined }) {
  if (!folderType || !can(folderType, 'PREVIEW') || !can(fileType, 'PREVIEW')) return <TrashButton type={fileType} />;
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" px="sm" leftSection={<IconTrash size={15} />}>
          {t('Trash')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item renderRoot={(props) => <Link {...props} {...trashLink(fileType)} />}>
          {t('Deleted files')}
        </Menu.Item>
        <Menu.Item renderRoot={(props) => <Link {...props} {...trashLink(folderType)} />}>
          {t('Deleted folders')}
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}

import { Button, Group, Stack, Typography } from '@mantine/core';
import { Markup } from '@platform-cms/react';
import { serverUrl } from '../../api/addresses';
import { Slot } from '../../extensions/Slot';
import { t } from '../../i18n/t';
import { Dialog } from '../../ui/dialogs';
import type { ActionDialog } from '../runApi';
import classes from './dialogs.module.css';

/** The dialog that an action answers with. */
export function AnswerDialog({ dialog, onClose }: { dialog: ActionDialog; onClose: () => void }) {
  const { title, content, image, renderer, data } = dialog;
  return (
    <Dialog title={title} onClose={onClose}>
      <Stack gap="md">
        {image && URL.canParse(image, serverUrl('')) && (
          <img
            src={new URL(image, serverUrl('')).href}
            alt={title}
            referrerPolicy="no-referrer"
            className={classes.image}
          />
        )}
        {content && content.length > 0 && (
          <Typography className={classes.content}>
            <Markup content={content} />
          </Typography>
        )}
        {renderer && <Slot kind="dialog" name={renderer} props={{ data, close: onClose }} />}
        <Group justify="flex-end">
          <Button variant="default" onClick={onClose} data-autofocus>
            {t('Done')}
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}

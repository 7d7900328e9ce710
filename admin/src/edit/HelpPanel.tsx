import { Box, Stack, Title } from '@mantine/core';
import type { Markup as Content } from '@platform-cms/core';
import { Markup } from '@platform-cms/react';
import layout from '../editors/layout/layout.module.css';
import { t } from '../i18n/t';

export function HelpPanel({ help }: { help: Content[] }) {
  return (
    <Stack component="section" aria-label={t('Help')} gap={8}>
      <Title order={2}>{t('Help')}</Title>
      <Box fz="xs" lh={1.5} className={layout.text}>
        <Markup content={help} />
      </Box>
    </Stack>
  );
}

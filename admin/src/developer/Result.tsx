import { ActionIcon, Button, useComputedColorScheme } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { stringifyJson } from '@platform-cms/core';
import { IconMoon } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { messageOf } from '../api/errors';
import { t } from '../i18n/t';
import { PreviewFrame } from '../preview/PreviewFrame';
import { Notice } from '../ui/Notice';
import classes from './developer.module.css';
import { previewItem } from './developerApi';

/** The item that these values give, as the site draws it and as a renderer gets it. */
export function Result({ type, data }: { type: string; data: object | undefined }) {
  const [settled] = useDebouncedValue(data, 150);
  const item = useQuery({
    queryKey: ['example', type, settled],
    queryFn: ({ signal }) => previewItem(type, settled ?? null, 4, signal),
    enabled: Boolean(settled),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  // With a path, the site would show an entry on its page, which may ask for a layout of its own.
  const alone = useMemo(() => item.data && { ...item.data, _path: null }, [item.data]);
  const [isDark, setDark] = useState(useComputedColorScheme('light', { getInitialValueInEffect: false }) === 'dark');
  const [showsJson, setShowsJson] = useState(false);

  return (
    <div className={classes.result}>
      {item.error && <Notice tone="error">{messageOf(item.error)}</Notice>}
      <div className={classes.frame}>
        <PreviewFrame item={alone} theme={isDark ? 'dark' : 'light'}>
          <ActionIcon
            variant={isDark ? 'default' : 'subtle'}
            aria-label={t('Dark')}
            title={t('Dark')}
            aria-pressed={isDark}
            onClick={() => setDark(!isDark)}
          >
            <IconMoon size={16} aria-hidden />
          </ActionIcon>
          <Button
            size="compact-xs"
            color="gray"
            c="var(--mantine-color-text)"
            variant={showsJson ? 'default' : 'subtle'}
            aria-pressed={showsJson}
            onClick={() => setShowsJson(!showsJson)}
          >
            JSON
          </Button>
        </PreviewFrame>
      </div>
      {showsJson && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must be reachable by keyboard.
        <section aria-label="JSON" tabIndex={0} className={classes.json}>
          <pre>{stringifyJson(item.data, 2)}</pre>
        </section>
      )}
    </div>
  );
}

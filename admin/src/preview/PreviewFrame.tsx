import { ActionIcon, Text } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import {
  IconArrowsHorizontal,
  IconDeviceDesktop,
  IconDeviceMobile,
  IconDeviceTablet,
  IconWorldOff,
} from '@tabler/icons-react';
import { type ReactNode, useEffect, useState } from 'react';
import { t } from '../i18n/t';
import { EmptyState, Loaded, Loading } from '../ui/states';
import classes from './preview.module.css';
import { useSiteUrl } from './site';
import { useSiteWindow } from './useSiteWindow';

export const desktopWidth = 1280;

const devices = [
  { label: t('Phone'), icon: IconDeviceMobile, width: 390 },
  { label: t('Tablet'), icon: IconDeviceTablet, width: 820 },
  { label: t('Desktop'), icon: IconDeviceDesktop, width: desktopWidth },
  { label: t('Fill the panel'), icon: IconArrowsHorizontal, width: undefined },
];

/** How long a site may take to say that it listens, in milliseconds. */
const patience = 10_000;

interface PreviewFrameProps {
  /** What `previewEntry` answers at depth 4. Absent while that loads. */
  item: object | undefined;
  locale?: string;
  theme?: 'light' | 'dark';
  /** The keys that lead to the item which the site should bring into view. */
  revealed?: string[];
  onSelect?: (keys: string[]) => void;
  /** In pixels. Without it, the site starts as wide as the panel. */
  initialWidth?: number;
  /** Tools at the end of the bar. */
  children?: ReactNode;
}

/** The site drawing one item, at a chosen width. It fills its parent's height. */
export function PreviewFrame({ initialWidth, children, ...shown }: PreviewFrameProps) {
  const site = useSiteUrl();
  const [width, setWidth] = useState(initialWidth);
  const { ref: stage, ...room } = useElementSize<HTMLDivElement>();
  const scale = width && room.width ? Math.min(1, room.width / width) : 1;

  return (
    <div className={classes.preview}>
      <div className={classes.bar}>
        <ActionIcon.Group aria-label={t('Width of the preview')}>
          {devices.map((device) => (
            <ActionIcon
              key={device.label}
              className={classes.device}
              aria-label={device.label}
              title={device.label}
              aria-pressed={device.width === width}
              onClick={() => setWidth(device.width)}
            >
              <device.icon size={16} aria-hidden />
            </ActionIcon>
          ))}
        </ActionIcon.Group>
        <Text size="xs" c="dimmed" flex={1} truncate>
          {width && t('{width} px at {percent}%', { width, percent: Math.round(scale * 100) })}
        </Text>
        {children}
      </div>
      <div ref={stage} className={classes.stage}>
        <Loaded query={site}>
          {(url) => (url ? <SiteFrame key={url} {...shown} url={url} width={width} scale={scale} /> : <NoSite />)}
        </Loaded>
      </div>
    </div>
  );
}

function NoSite() {
  return (
    <EmptyState
      icon={IconWorldOff}
      title={t('There is no site to show this')}
      text={t('A preview needs the address of a site in the server’s settings.')}
    />
  );
}

type SiteFrameProps = Omit<PreviewFrameProps, 'initialWidth' | 'children'> & {
  url: string;
  width?: number;
  scale: number;
};

function SiteFrame({ url, width, scale, item, locale, theme, revealed, onSelect }: SiteFrameProps) {
  const { frame, isReady, send } = useSiteWindow(url, onSelect);
  useEffect(() => item && send({ platform: 'show', item, locale, theme }), [send, item, locale, theme]);
  useEffect(() => revealed && send({ platform: 'reveal', keys: revealed }), [send, revealed]);

  const [isLate, setIsLate] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setIsLate(true), patience);
    return () => clearTimeout(timer);
  }, []);

  return (
    <>
      <div className={classes.screen} style={{ width: width && width * scale }}>
        <iframe
          ref={frame}
          title={t('Preview')}
          src={`${url}/?preview=live`}
          // Without allow-top-navigation, nothing in the site can take the editor away from unsaved text.
          sandbox="allow-scripts allow-same-origin allow-forms allow-popups allow-popups-to-escape-sandbox"
          style={{ width: width ?? '100%', height: `${100 / scale}%`, transform: `scale(${scale})` }}
        />
      </div>
      {!isReady && (
        <div className={classes.cover}>
          {isLate ? (
            <EmptyState
              icon={IconWorldOff}
              title={t('The site does not answer')}
              text={t('Check that {url} is running, and that it may be shown in a frame.', { url })}
            />
          ) : (
            <Loading />
          )}
        </div>
      )}
    </>
  );
}

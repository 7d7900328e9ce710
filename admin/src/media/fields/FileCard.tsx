import { Anchor, Text } from '@mantine/core';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { t } from '../../i18n/t';
import { useContentType } from '../../model/contentTypes';
import { entryLink } from '../../model/links';
import { nameOfFile } from '../FileChip';
import { FileThumb } from '../FileThumb';
import { factsOf, isImage } from '../fileFacts';
import { useMediaFile } from '../mediaApi';
import { fileTypeName } from '../mediaTypes';
import { AltTextNudge } from './AltTextNudge';
import classes from './fields.module.css';

interface FileCardProps {
  id: string;
  large?: boolean;
  /** Controls before and after it. They get the file's name. */
  start?: (name: string) => ReactNode;
  end?: (name: string) => ReactNode;
  children?: ReactNode;
}

/** The file that a field holds. */
export function FileCard({ id, large, start, end, children }: FileCardProps) {
  const type = useContentType(fileTypeName);
  const file = useMediaFile(id);
  const name = type ? nameOfFile(file) : t('Your role cannot see the library.');

  return (
    <div className={classes.card} data-large={large || undefined}>
      {start?.(name)}
      <FileThumb file={file} size={large ? 96 : 48} />
      <div className={classes.about}>
        {type && file ? (
          <>
            <Anchor
              size="sm"
              fw={500}
              c="inherit"
              truncate
              maw="100%"
              renderRoot={(props) => <Link {...props} {...entryLink(type, id)} />}
            >
              {name}
            </Anchor>
            <Text size="xs" c="dimmed">
              {factsOf(file)}
            </Text>
            {isImage(file) && !file.alt && <AltTextNudge type={type} file={file} />}
          </>
        ) : (
          <Text size="sm" c="dimmed">
            {name}
          </Text>
        )}
        {children && <div className={classes.buttons}>{children}</div>}
      </div>
      {end?.(name)}
    </div>
  );
}

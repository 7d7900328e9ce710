import { Group, Text } from '@mantine/core';
import type { ContentType, Entry } from '@platform-cms/core';
import type { ReactNode } from 'react';
import { EntryThumb } from '../entries/EntryThumb';
import { StatusTag } from '../entries/StatusTag';

interface EntryPreviewProps {
  type: ContentType;
  entry: Entry;
  /** The title, which may be a link. */
  children: ReactNode;
}

/** An entry in a picker: its image, title and subtitle, and whether it is only a draft. */
export function EntryPreview({ type, entry, children }: EntryPreviewProps) {
  return (
    <Group wrap="nowrap" gap={10} flex={1} miw={0}>
      {entry._image && <EntryThumb type={type} entry={entry} size={entry._subtitle ? 32 : 22} />}
      <div style={{ flex: 1, minWidth: 0 }}>
        <Text size="sm" lh={1.35} truncate>
          {children}
        </Text>
        {entry._subtitle && (
          <Text size="xs" lh={1.35} opacity={0.8} truncate>
            {entry._subtitle}
          </Text>
        )}
      </div>
      {entry._meta.status === 'DRAFT' && <StatusTag status="DRAFT" />}
    </Group>
  );
}

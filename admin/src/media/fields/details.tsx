import { Anchor, Text } from '@mantine/core';
import type { Attachment } from '@platform-cms/core/uploads';
import type { FieldProps } from '@platform-cms/react';
import { use } from 'react';
import { serverUrl } from '../../api/addresses';
import { Detail, valuesOf } from '../../editors/details';
import { EntryContext } from '../../editors/EntryContext';
import { factsOf } from '../fileFacts';
import { FileCard } from './FileCard';

export function FileDetail(props: FieldProps) {
  const ids = [...new Set(valuesOf(props).map(String))];
  return <Detail {...props}>{ids.length > 0 && ids.map((id) => <FileCard key={id} id={id} />)}</Detail>;
}

/** The files of a submission, to download. */
export function AttachmentDetail(props: FieldProps) {
  const { entryId = '' } = use(EntryContext);
  const addressOf = (id: string) =>
    serverUrl(`media/attachments/${[props.form.definition.name, entryId, id].map(encodeURIComponent).join('/')}`);

  const links = (valuesOf(props) as Attachment[]).map((attachment) => (
    <span key={attachment.id}>
      <Anchor inherit href={addressOf(attachment.id)} download={attachment.name}>
        {attachment.name}
      </Anchor>
      <Text size="xs" c="dimmed">
        {factsOf(attachment)}
      </Text>
    </span>
  ));
  return <Detail {...props}>{links.length > 0 && links}</Detail>;
}

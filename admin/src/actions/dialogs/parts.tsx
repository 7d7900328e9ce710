import { Button, Group, Text } from '@mantine/core';
import { titleOf } from '../../entries/entryApi';
import { t, tn } from '../../i18n/t';
import { BusyButton } from '../../ui/BusyButton';
import { labelOf } from '../look';
import { type ActionRequest, sizeOf } from '../subject';

function describeSubject({ type, subject }: ActionRequest) {
  if (subject.kind === 'entry') return titleOf(type, subject.entry);
  if (subject.kind === 'list') return undefined;
  const count = sizeOf(subject.selection);
  if ('ids' in subject.selection) return tn(count, '{count} entry selected', '{count} entries selected');
  return tn(count, '{count} entry that matches the list', 'All {count} entries that match the list');
}

/** Says, below a dialog's title, what the action will be run on. */
export function SubjectLine({ request }: { request: ActionRequest }) {
  const text = describeSubject(request);
  if (!text) return null;
  return (
    <Text size="sm" c="dimmed" lineClamp={2} style={{ overflowWrap: 'anywhere' }}>
      {text}
    </Text>
  );
}

interface SubmitRowProps {
  request: ActionRequest;
  label?: string;
  busy: boolean;
  /** Enter then cancels, which is the safer guess. */
  focusCancel?: boolean;
  onCancel: () => void;
}

export function SubmitRow({ request: { type, action }, label, busy, focusCancel, onCancel }: SubmitRowProps) {
  return (
    <Group justify="flex-end" gap="xs" mt={4} w="100%">
      <Button variant="default" onClick={onCancel} data-autofocus={focusCancel}>
        {t('Cancel')}
      </Button>
      <BusyButton type="submit" maw="100%" color={action.tone === 'danger' ? 'red' : undefined} loading={busy}>
        {label ?? labelOf(type, action)}
      </BusyButton>
    </Group>
  );
}

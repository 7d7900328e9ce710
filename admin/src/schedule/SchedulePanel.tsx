import { ActionIcon, Button, Group, Stack, Text, Title } from '@mantine/core';
import type { ContentType, Entry, Schedule, ScheduledAction } from '@platform-cms/core';
import { IconCalendarTime, IconPencil, IconX } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { isEnabled, offers } from '../edit/offers';
import type { EntryEditorModel } from '../edit/useEntryEditor';
import { t } from '../i18n/t';
import { formatInstant, timeZoneName } from '../text/dates';
import { notifyFailure, notifySuccess } from '../ui/notify';
import { pressable } from '../ui/pressable';
import { planWords } from './planWords';
import { ScheduleDialog } from './ScheduleDialog';
import { cancelSchedule } from './scheduleApi';

interface SchedulePanelProps {
  type: ContentType;
  editor: EntryEditorModel;
  entry: Entry;
}

const builtIns = { PUBLISH: 'publish', UNPUBLISH: 'unpublish' } as const;

export function SchedulePanel({ type, editor, entry }: SchedulePanelProps) {
  const [planning, setPlanning] = useState<ScheduledAction>();
  const cancel = useMutation({
    mutationFn: (action: ScheduledAction) => cancelSchedule(type, entry, action),
    onSuccess: () => notifySuccess(t('Plan cancelled')),
    onError: notifyFailure,
  });
  const plans = editor.schedule.toSorted((one, other) => Date.parse(one.at) - Date.parse(other.at));
  const planFor = (action: ScheduledAction) => plans.find((plan) => plan.action === action);
  const allowed = (action: ScheduledAction) => offers(editor.session.screens, builtIns[action]);
  const { status } = entry._meta;
  const makesSense = { PUBLISH: status !== 'PUBLISHED', UNPUBLISH: status !== 'DRAFT' || planFor('PUBLISH') };
  const offered = (['PUBLISH', 'UNPUBLISH'] as const).filter(
    (action) => allowed(action) && makesSense[action] && !planFor(action),
  );
  if (offered.length + plans.length === 0) return null;

  // A draft cannot be unpublished now, but it can once its own plan has published it.
  const mayPlan = (action: ScheduledAction) =>
    isEnabled(entry, builtIns[action]) || (action === 'UNPUBLISH' && status === 'DRAFT');

  return (
    <Stack component="section" aria-label={t('Schedule')} gap={8}>
      <Title order={2}>{t('Schedule')}</Title>
      {plans.map((plan) => (
        <Group key={plan.action} gap={0} wrap="nowrap" align="flex-start">
          <Plan plan={plan} />
          {allowed(plan.action) && (
            <>
              <ActionIcon
                c="dimmed"
                aria-label={planWords[plan.action].reschedule}
                onClick={() => setPlanning(plan.action)}
              >
                <IconPencil size={15} />
              </ActionIcon>
              <ActionIcon
                c="dimmed"
                aria-label={planWords[plan.action].cancel}
                onClick={() => cancel.mutate(plan.action)}
              >
                <IconX size={15} />
              </ActionIcon>
            </>
          )}
        </Group>
      ))}
      {offered.map((action) => (
        <Button
          key={action}
          variant="default"
          size="xs"
          leftSection={<IconCalendarTime size={14} />}
          {...pressable(mayPlan(action), () => setPlanning(action))}
        >
          {planWords[action].schedule}
        </Button>
      ))}
      {planning && (
        <ScheduleDialog
          type={type}
          editor={editor}
          entry={entry}
          action={planning}
          plannedAt={planFor(planning)?.at}
          onClose={() => setPlanning(undefined)}
        />
      )}
    </Stack>
  );
}

function Plan({ plan }: { plan: Schedule }) {
  return (
    <Stack gap={0} flex={1} miw={0}>
      <Text size="sm" fw={500} c={plan.error ? 'var(--mantine-color-error)' : undefined}>
        {planWords[plan.action][plan.error ? 'failed' : 'pending']}
      </Text>
      <Text size="xs" c="dimmed" lh={1.5}>
        <time dateTime={plan.at}>{formatInstant(plan.at)}</time> ({timeZoneName})
      </Text>
      {plan.error && (
        <Text role="alert" size="xs" lh={1.5} mt={2} style={{ overflowWrap: 'anywhere' }}>
          {plan.error}
        </Text>
      )}
    </Stack>
  );
}

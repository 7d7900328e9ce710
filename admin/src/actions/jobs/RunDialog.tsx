import { Button, Group, Progress, Stack, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useRouter } from '@tanstack/react-router';
import { useEffect, useEffectEvent, useRef } from 'react';
import { messageOf } from '../../api/errors';
import { queryClient } from '../../api/queryClient';
import { refreshContent } from '../../entries/entryApi';
import { t, tn } from '../../i18n/t';
import { openUrl } from '../../shell/addresses';
import { BusyButton } from '../../ui/BusyButton';
import { Dialog } from '../../ui/dialogs';
import { Notice } from '../../ui/Notice';
import { notifyFailure } from '../../ui/notify';
import { Loaded, LoadingRows } from '../../ui/states';
import { openDialog } from '../activity';
import { destinationOf, follow, saveFile } from '../results';
import { type ActionRun, cancelRun, jobsKey, loadRun, type RunProgress } from '../runApi';
import { isComplete, percentOf, summaryOf } from '../summary';
import { RunEntries } from './RunEntries';

/** In milliseconds. */
const pollInterval = 500;

interface RunDialogProps {
  id: string;
  /** The answer that started it. */
  first?: ActionRun;
  onClose: () => void;
}

/** Follows a run. If that leaves anything out, it then says what became of each entry. Closing it does not stop the run. */
export function RunDialog({ id, first, onClose }: RunDialogProps) {
  const router = useRouter();
  const query = useQuery({
    queryKey: ['run', id],
    queryFn: ({ signal }) => loadRun(id, signal),
    initialData: first,
    staleTime: ({ state }) => (state.data?.status === 'RUNNING' ? 0 : 'static'),
    refetchInterval: ({ state }) => state.data?.status === 'RUNNING' && pollInterval,
    gcTime: 0,
  });
  const run = query.data;

  const finish = useEffectEvent(() => {
    if (!run) return;
    void refreshContent();
    // The sidebar would otherwise announce its end a second time.
    queryClient.setQueryData<RunProgress[]>(jobsKey, (jobs) => jobs?.map((job) => (job.id === id ? run : job)));
    if (isComplete(run)) {
      onClose();
      follow(run, router);
    } else if (run.download) saveFile(run.download);
  });
  const wasRunning = useRef(false);
  const isRunning = run?.status === 'RUNNING';
  useEffect(() => {
    if (wasRunning.current && !isRunning) finish();
    wasRunning.current = isRunning;
  }, [isRunning]);

  return (
    <Dialog title={run?.label ?? t('Background job')} onClose={onClose}>
      <Loaded query={query} loading={<LoadingRows rows={3} />}>
        {(loaded) => {
          if (!loaded) return <Notice tone="info">{t('The server no longer keeps the result of this job.')}</Notice>;
          if (!isRunning) return <Finished run={loaded} onClose={onClose} />;
          return <Running run={loaded} trouble={query.error} onClose={onClose} />;
        }}
      </Loaded>
    </Dialog>
  );
}

function Running({ run, trouble, onClose }: { run: ActionRun; trouble: unknown; onClose: () => void }) {
  const cancel = useMutation({ mutationFn: () => cancelRun(run.id), onError: notifyFailure });
  const isStopping = cancel.isPending || cancel.isSuccess;
  return (
    <Stack gap="md">
      {trouble ? <Notice tone="warning">{messageOf(trouble)}</Notice> : null}
      <div>
        <Group justify="space-between" mb={6}>
          <Text size="sm" fw={500}>
            {isStopping ? t('Stopping…') : summaryOf(run)}
          </Text>
          <Text size="sm" c="var(--mantine-color-error)">
            {run.failed > 0 && tn(run.failed, '{count} entry failed', '{count} entries failed')}
          </Text>
        </Group>
        <Progress value={percentOf(run)} transitionDuration={pollInterval} aria-label={t('Progress')} />
      </div>
      <Text size="sm" c="dimmed">
        {t('It goes on if you close this or leave the admin. You can find it again at the foot of the sidebar.')}
      </Text>
      <Group justify="flex-end" gap="xs">
        <BusyButton variant="default" loading={isStopping} onClick={() => isStopping || cancel.mutate()}>
          {t('Cancel the job')}
        </BusyButton>
        <Button onClick={onClose} data-autofocus>
          {t('Keep working')}
        </Button>
      </Group>
    </Stack>
  );
}

const focusOnMount = (element: HTMLElement | null) => element?.focus({ preventScroll: true });

function Finished({ run, onClose }: { run: ActionRun; onClose: () => void }) {
  const router = useRouter();
  const { download, dialog } = run;
  const destination = destinationOf(run);
  const trouble = run.done === 0 && run.status === 'FAILED' ? 'error' : 'warning';

  function open() {
    onClose();
    if (dialog) openDialog({ kind: 'answer', dialog });
    if (destination) openUrl(router, destination);
  }

  return (
    <Stack gap="md">
      <Notice
        tone={isComplete(run) ? 'success' : trouble}
        title={run.status === 'CANCELLED' ? t('The job was cancelled') : undefined}
      >
        {run.message ?? summaryOf(run)}
      </Notice>
      <RunEntries run={run} onLeave={onClose} />
      <Group justify="flex-end" gap="xs">
        {download && (
          <Button variant="default" leftSection={<IconDownload size={16} />} onClick={() => saveFile(download)}>
            {download.name}
          </Button>
        )}
        {(dialog || destination) && (
          <Button variant="default" onClick={open}>
            {t('Show the result')}
          </Button>
        )}
        <Button ref={focusOnMount} onClick={onClose} data-autofocus>
          {t('Done')}
        </Button>
      </Group>
    </Stack>
  );
}

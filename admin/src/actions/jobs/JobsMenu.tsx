import { Loader, Menu, Progress, UnstyledButton, VisuallyHidden } from '@mantine/core';
import { IconAlertTriangle, IconCircleCheck, IconCircleMinus } from '@tabler/icons-react';
import { t, tn } from '../../i18n/t';
import { formatRelative } from '../../text/dates';
import { openDialog } from '../activity';
import { rememberOpener } from '../opener';
import type { RunProgress } from '../runApi';
import { isComplete, percentOf, summaryOf } from '../summary';
import classes from './jobs.module.css';
import { isRunning, useJobs } from './useJobs';

const day = 24 * 60 * 60_000;

function StatusIcon({ job }: { job: RunProgress }) {
  if (isRunning(job)) return <Loader size={14} mx={1} aria-hidden />;
  if (isComplete(job)) return <IconCircleCheck size={16} aria-hidden />;
  if (job.status === 'CANCELLED') return <IconCircleMinus size={16} aria-hidden />;
  return <IconAlertTriangle size={16} color="var(--admin-warning-text)" aria-hidden />;
}

/** A line at the foot of the sidebar, which is there only while a job runs and for a day after one. */
export function JobsMenu({ onChoose }: { onChoose: () => void }) {
  const jobs = useJobs().filter((job) => isRunning(job) || Date.now() - Date.parse(job.startedAt) < day);
  const running = jobs.filter(isRunning);
  const leading = running[0] ?? jobs[0];
  if (!leading) return null;

  function show({ id }: RunProgress) {
    rememberOpener();
    onChoose();
    openDialog({ kind: 'run', id });
  }

  const words =
    running.length > 1 ? tn(running.length, '{count} job is running', '{count} jobs are running') : leading.label;
  return (
    <Menu position="top-start" width={280}>
      <Menu.Target>
        <UnstyledButton className={classes.indicator}>
          {running.length > 0 && <VisuallyHidden>{t('Background jobs')}</VisuallyHidden>}
          <StatusIcon job={leading} />
          <span className={classes.label}>{running.length > 0 ? words : t('Background jobs')}</span>
          {running.length === 1 && <span className={classes.figure}>{summaryOf(leading)}</span>}
          {running.length === 1 && (
            <Progress className={classes.bar} size={3} value={percentOf(leading)} aria-hidden />
          )}
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown className={classes.list}>
        <Menu.Label>{t('Background jobs')}</Menu.Label>
        {jobs.map((job) => (
          <Menu.Item key={job.id} leftSection={<StatusIcon job={job} />} onClick={() => show(job)}>
            <div className={classes.words}>{job.label}</div>
            <div className={classes.figure}>
              {summaryOf(job)} · {formatRelative(job.startedAt)}
            </div>
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

import { Anchor } from '@mantine/core';
import { IconCircleCheck, IconCircleMinus, IconCircleX, IconHelpCircle } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { type ReactNode, useId, useState } from 'react';
import { t } from '../../i18n/t';
import { useContentType } from '../../model/contentTypes';
import { viewLink } from '../../model/links';
import { formatNumber } from '../../text/numbers';
import { BusyButton } from '../../ui/BusyButton';
import { notifyFailure } from '../../ui/notify';
import { type ActionEntry, type ActionRun, type EntryGroup, entriesPerPage, loadRunEntries } from '../runApi';
import classes from './jobs.module.css';

interface RunEntriesProps {
  run: ActionRun;
  /** Called when a link to an entry is followed. */
  onLeave: () => void;
}

/** Which entries were done, and which were not and why. */
export function RunEntries(props: RunEntriesProps) {
  const { run } = props;
  return (
    <>
      {run.failures.length + run.leftOut.length > 0 && (
        <Section title={t('Not done')} count={run.total - run.done}>
          <Rows {...props} group="failures" />
          <Rows {...props} group="leftOut" />
        </Section>
      )}
      {run.successes.length > 0 && (
        <Section title={t('Done')} count={run.done}>
          <Rows {...props} group="successes" />
        </Section>
      )}
    </>
  );
}

function Section({ title, count, children }: { title: string; count: number; children: ReactNode }) {
  const id = useId();
  return (
    <div>
      <h3 className={classes.heading}>
        <span id={id}>{title}</span> <span className={classes.muted}>{formatNumber(count)}</span>
      </h3>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must be reachable by keyboard. */}
      <ul aria-labelledby={id} tabIndex={0} className={classes.entries}>
        {children}
      </ul>
    </div>
  );
}

function Rows({ run, group, onLeave }: RunEntriesProps & { group: EntryGroup }) {
  const [pages, setPages] = useState([run[group]]);
  const entries = pages.flat();
  const more = useMutation({
    mutationFn: () => loadRunEntries(run.id, group, entries.length),
    onSuccess: (page) => setPages([...pages, page]),
    onError: notifyFailure,
  });

  return (
    <>
      {entries.map((entry) => (
        <Row key={entry.id} run={run} entry={entry} onLeave={onLeave} />
      ))}
      {pages.at(-1)?.length === entriesPerPage && (
        <li className={classes.entry}>
          <BusyButton
            size="compact-sm"
            variant="subtle"
            loading={more.isPending}
            onClick={() => more.isPending || more.mutate()}
          >
            {t('Show more')}
          </BusyButton>
        </li>
      )}
    </>
  );
}

const notRun = { icon: IconCircleMinus, reason: t('It was left as it was.') };
const unknown = {
  icon: IconHelpCircle,
  reason: t('The server stopped in the middle of it. Check whether it was done.'),
};
const outcomes = {
  DONE: { icon: IconCircleCheck, reason: undefined },
  FAILED: { icon: IconCircleX, reason: t('Failed') },
  SKIPPED: notRun,
  WAITING: notRun,
  RUNNING: unknown,
  UNKNOWN: unknown,
};

function Row({ run, entry, onLeave }: RunEntriesProps & { entry: ActionEntry }) {
  const type = useContentType(run.type);
  const { icon: Icon, reason } = outcomes[entry.status];
  const title = entry.title || t('Untitled');
  // One that was done may be gone, and one without a title may never have been there.
  const link = type && entry.title && entry.status !== 'DONE' ? viewLink(type, entry.id) : undefined;

  return (
    <li className={classes.entry} data-status={entry.status}>
      <Icon size={17} aria-hidden />
      <div className={classes.words}>
        {link ? (
          <Anchor size="sm" c="inherit" fw={500} onClick={onLeave} renderRoot={(root) => <Link {...root} {...link} />}>
            {title}
          </Anchor>
        ) : (
          title
        )}
        <div className={classes.muted}>{entry.message ?? reason}</div>
      </div>
    </li>
  );
}

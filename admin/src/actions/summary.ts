import { t, tn } from '../i18n/t';
import type { RunProgress } from './runApi';

/** It is over, and left nothing out. */
export const isComplete = (run: RunProgress) => run.status === 'DONE' && run.done >= run.total;

/** How far a run is, or how it ended. */
export function summaryOf(run: RunProgress): string {
  const { status, total, done, failed } = run;
  if (status === 'RUNNING') return t('{finished} of {total}', { finished: done + failed, total });
  if (status === 'CANCELLED') return t('Cancelled with {done} of {total} done', { done, total });
  if (isComplete(run)) return total > 1 ? tn(total, '{count} entry done', '{count} entries done') : t('Done');
  return done < total ? t('{done} of {total} done', { done, total }) : t('Failed');
}

export const percentOf = ({ total, done, failed }: RunProgress) => (total > 0 ? (100 * (done + failed)) / total : 0);

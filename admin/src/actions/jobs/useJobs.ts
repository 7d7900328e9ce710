import { useQuery } from '@tanstack/react-query';
import { queryClient } from '../../api/queryClient';
import { refreshContent } from '../../entries/entryApi';
import { isShowingRun } from '../activity';
import { announce } from '../results';
import { jobsKey, loadJobs, type RunProgress } from '../runApi';
import { isComplete, summaryOf } from '../summary';

/** In milliseconds. */
const pollInterval = 1500;

export const isRunning = (job: RunProgress) => job.status === 'RUNNING';

async function loadAndAnnounce(signal: AbortSignal) {
  const jobs = await loadJobs(signal);
  const wereRunning = queryClient.getQueryData<RunProgress[]>(jobsKey)?.filter(isRunning) ?? [];
  for (const job of jobs) {
    if (isRunning(job) || !wereRunning.some(({ id }) => id === job.id)) continue;
    void refreshContent();
    if (!isShowingRun(job.id)) announce(job.label, summaryOf(job), isComplete(job) ? 'success' : 'warning');
  }
  return jobs;
}

/** The user's newest jobs, followed while any runs. The end of one is announced, and what is on screen is read again. */
export function useJobs(): RunProgress[] {
  const { data = [] } = useQuery({
    queryKey: jobsKey,
    queryFn: ({ signal }) => loadAndAnnounce(signal),
    staleTime: 60_000,
    refetchInterval: ({ state }) => (state.data?.some(isRunning) ? pollInterval : false),
  });
  return data;
}

import { useForceUpdate } from '@mantine/hooks';
import { useMutation, useQuery } from '@tanstack/react-query';
import { notifyFailure } from '../ui/notify';
import { graphql } from './graphql';
import { queryClient } from './queryClient';

const readQuery = 'query Preference($name: String!) { preference(name: $name) }';
const writeQuery =
  'mutation SetPreference($name: String!, $value: JSON) { setPreference(name: $name, value: $value) }';

interface Preference<Value> {
  /** Undefined while it loads, and when there is none. */
  value: Value | undefined;
  loading: boolean;
  /** Shows at once. If the server refuses, it says so and goes back. Null removes the preference. */
  set: (value: Value | null) => void;
}

/** Something that the server keeps for the signed-in user, on all their devices. */
export function usePreference<Value>(name: string): Preference<Value> {
  const queryKey = ['preference', name];
  const redraw = useForceUpdate();
  const stored = useQuery({
    queryKey,
    queryFn: async ({ signal }) =>
      (await graphql<{ preference: Value | null }>(readQuery, { name }, signal)).preference,
    staleTime: 60_000,
  });
  const write = useMutation({
    // One at a time, so that the last choice is the one that stays.
    scope: { id: `preference:${name}` },
    mutationFn: (value: Value | null) => graphql(writeQuery, { name, value }),
    onError: (error) => {
      notifyFailure(error);
      void queryClient.invalidateQueries({ queryKey });
    },
  });

  function set(value: Value | null) {
    void queryClient.cancelQueries({ queryKey }, { revert: false });
    queryClient.setQueryData(queryKey, value);
    // The cache tells its readers only in the next task, and a controlled checkbox would flick back meanwhile.
    redraw();
    write.mutate(value);
  }

  return { value: stored.data ?? undefined, loading: stored.isPending, set };
}

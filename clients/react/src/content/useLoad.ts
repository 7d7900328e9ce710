import { useEffect, useState } from 'react';
import { useRuntime, useSource } from './runtime';

export interface Loaded<Value> {
  value?: Value;
  error?: string;
  loading: boolean;
  retry: () => void;
}

type Load<Value> = (signal: AbortSignal) => Promise<Value>;

/** Loads in the browser, and again when `load` is another function. A refresh keeps the old value meanwhile. */
export function useLoad<Value>(load: Load<Value> | undefined, { refreshes = true } = {}): Loaded<Value> {
  const refreshed = useSource(useRuntime().refreshes);
  const [retries, setRetries] = useState(0);
  const [result, setResult] = useState<{ load: Load<Value>; value?: Value; error?: string }>();
  const attempt = retries + (refreshes ? refreshed : 0);

  useEffect(() => {
    if (!load) return;
    const controller = new AbortController();
    const { signal } = controller;
    load(signal).then(
      (value) => signal.aborted || setResult({ load, value }),
      (error) => signal.aborted || setResult({ load, error: error instanceof Error ? error.message : String(error) }),
    );
    return () => controller.abort();
  }, [load, attempt]);

  function retry() {
    setResult(undefined);
    setRetries(retries + 1);
  }

  const current = result?.load === load ? result : undefined;
  return { value: current?.value, error: current?.error, loading: Boolean(load) && !current, retry };
}

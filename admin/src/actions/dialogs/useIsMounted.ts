import { useEffect, useRef } from 'react';

/** For work that goes on after its dialog has been closed, and must then report somewhere else. */
export function useIsMounted() {
  const mounted = useRef(false);
  useEffect(() => {
    mounted.current = true;
    return () => {
      mounted.current = false;
    };
  }, []);
  return () => mounted.current;
}

import { conditionHolds, type Holds } from './conditions';
import type { Environment } from './environment';
import type { Registry } from './features';
import type { Item } from './items';
import { limits } from './limits';

export type NoticeTone = 'info' | 'success' | 'warning';

/** Where a page is shown over another: in the middle, or as a drawer at one side. */
export type Placement = 'center' | 'start' | 'end';

/** What a renderer does on behalf of actions. A step waits for a promise. */
export interface ActionHost {
  /** As it is now, since a step may have changed it. */
  environment: () => Environment;
  navigate: (path: string, options: { replace: boolean }) => unknown;
  back: () => unknown;
  openUrl: (url: string, options: { newTab: boolean }) => unknown;
  showPage: (path: string, placement: Placement) => unknown;
  toast: (message: string, tone: NoticeTone) => unknown;
  alert: (message: string, title?: string) => unknown;
  refresh: () => unknown;
  toggleTheme: () => unknown;
}

export interface ActionContext {
  host: ActionHost;
  holds: Holds;
  /** Runs steps that are inside this one. */
  run: (steps: readonly Item[] | null | undefined) => Promise<void>;
}

/** Why a run of steps stopped. */
export class ActionError extends Error {
  override readonly name = 'ActionError';

  constructor(
    readonly step: Item,
    reason: string,
    options?: ErrorOptions,
  ) {
    super(`The step "${step._type}" failed: ${reason}`, options);
  }
}

/** Runs steps one after the other. One that is unknown or fails ends the run, which rejects with an `ActionError`. */
export function runActions(registry: Registry, actions: readonly Item[] | null | undefined, host: ActionHost) {
  const holds: Holds = (condition) => conditionHolds(registry, condition, host.environment());

  async function run(steps: typeof actions, depth: number): Promise<void> {
    for (const step of steps ?? []) {
      const handler = registry.actions.get(step._type);
      if (!handler) throw new ActionError(step, 'No feature of this renderer declares it.');
      if (depth >= limits.nesting) throw new ActionError(step, `Steps nest at most ${limits.nesting} deep.`);
      try {
        await handler(step as never, { host, holds, run: (inner) => run(inner, depth + 1) });
      } catch (cause) {
        if (cause instanceof ActionError) throw cause;
        throw new ActionError(step, cause instanceof Error ? cause.message : String(cause), { cause });
      }
    }
  }

  return run(actions, 0);
}

import { limits, type NoticeTone, type Placement } from '@platform-cms/core/content';
import { createSetting, type Setting } from '../plugins';

interface Dismissable {
  id: number;
  dismiss: () => void;
}

export type OpenPage = Dismissable & { path: string; placement: Placement };
export type OpenAlert = Dismissable & { message: string; title?: string };
export type OpenToast = Dismissable & { message: string; tone: NoticeTone };
export type Overlays = ReturnType<typeof createOverlays>;

/** What actions have put over the page. */
export function createOverlays() {
  const pages = createSetting<OpenPage[]>([]);
  const alerts = createSetting<OpenAlert[]>([]);
  const toasts = createSetting<OpenToast[]>([]);
  /** Every open dialog element, whoever opened it, with the top one last. */
  const modals = createSetting<HTMLDialogElement[]>([]);
  let lastId = 0;

  function add<Details>(list: Setting<(Details & Dismissable)[]>, details: Details, onDismissed?: () => void) {
    const id = ++lastId;
    const dismiss = () => {
      list.set(list.get().filter((open) => open.id !== id));
      onDismissed?.();
    };
    list.set([...list.get(), { ...details, id, dismiss }]);
  }

  return {
    pages,
    alerts,
    toasts,
    modals,
    showPage(path: string, placement: Placement) {
      if (pages.get().length >= limits.dialogs) throw new Error(`At most ${limits.dialogs} dialogs are open at once.`);
      add(pages, { path, placement });
    },
    alert: (message: string, title?: string) => new Promise<void>((done) => add(alerts, { message, title }, done)),
    toast: (message: string, tone: NoticeTone) => add(toasts, { message, tone }),
    closePages: () => pages.set([]),
    /** False when nothing was open. */
    closeTop() {
      const top = modals.get().findLast(({ open }) => open);
      top?.close();
      return top !== undefined;
    },
  };
}

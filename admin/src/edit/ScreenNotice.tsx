import type { LoadedScreen } from '../model/screens';
import { Notice } from '../ui/Notice';

const tones = { neutral: 'info', primary: 'accent', success: 'success', warning: 'warning', danger: 'error' } as const;

/** What a load hook has to say. */
export function ScreenNotice({ notice }: Pick<LoadedScreen, 'notice'>) {
  return notice && <Notice tone={tones[notice.tone]}>{notice.text}</Notice>;
}

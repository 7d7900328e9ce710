import { useRouter } from '@tanstack/react-router';
import { DeleteDialog } from '../../trash/DeleteDialog';
import type { OpenDialog } from '../activity';
import { RunDialog } from '../jobs/RunDialog';
import { present } from '../results';
import { AnswerDialog } from './AnswerDialog';
import { ConfirmActionDialog } from './ConfirmActionDialog';
import { InputDialog } from './InputDialog';

export function OpenActionDialog({ dialog, onClose }: { dialog: OpenDialog; onClose: () => void }) {
  const router = useRouter();
  if (dialog.kind === 'answer') return <AnswerDialog dialog={dialog.dialog} onClose={onClose} />;
  if (dialog.kind === 'run') return <RunDialog id={dialog.id} first={dialog.first} onClose={onClose} />;

  const { request } = dialog;
  const { type, subject } = request;
  if (dialog.kind === 'input') {
    return <InputDialog request={request} onDone={(run) => present(request, run, router)} onClose={onClose} />;
  }
  if (dialog.kind === 'delete' && subject.kind === 'entry') {
    return (
      <DeleteDialog
        type={type}
        entry={subject.entry}
        onDeleted={subject.scope === 'INDEX' ? onClose : undefined}
        unsaved={subject.unsaved ?? false}
        onClose={onClose}
      />
    );
  }
  return <ConfirmActionDialog request={request} onClose={onClose} />;
}

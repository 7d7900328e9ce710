import type { ContentType } from '@platform-cms/core';
import { useQuery } from '@tanstack/react-query';
import { ActionInputDialog } from '../../actions/ActionInputDialog';
import { loadAdminForm } from '../../api/forms';
import { t } from '../../i18n/t';
import type { Action, Screens } from '../../model/screens';
import { Dialog } from '../../ui/dialogs';
import { notifySuccess } from '../../ui/notify';
import { ErrorState } from '../../ui/states';
import { EntryContext } from '../EntryContext';
import { NewEntryDialog } from './NewEntryDialog';
import { startingValues } from './startingValues';

export interface CreateDialogProps {
  type: ContentType;
  screens: Screens;
  action: Action;
  /** What was typed in the picker. */
  text: string;
  onCreated: (id: string) => void;
  onClose: () => void;
}

const noEntry = {};

/** Makes an entry for a reference, without leaving the form that needs it. */
export function CreateDialog(props: CreateDialogProps) {
  // The fields in here do not belong to the entry around the picker.
  return (
    <EntryContext value={noEntry}>
      {props.action.input ? <ByAction {...props} formName={props.action.input.form} /> : <NewEntryDialog {...props} />}
    </EntryContext>
  );
}

function ByAction({ type, action, text, formName, onCreated, onClose }: CreateDialogProps & { formName: string }) {
  const form = useQuery({ queryKey: ['inputForm', formName], queryFn: () => loadAdminForm(formName, 'ADD') });
  if (!form.data) {
    return (
      form.isError && (
        <Dialog title={t('New {label}', { label: type.label })} onClose={onClose}>
          <ErrorState error={form.error} onRetry={() => form.refetch()} />
        </Dialog>
      )
    );
  }
  return (
    <ActionInputDialog
      type={type}
      action={action}
      initial={startingValues(form.data, text)}
      onDone={({ navigation, message }) => {
        if (navigation?.id && navigation.type === type.name) onCreated(navigation.id);
        else notifySuccess(message ?? t('Done'));
      }}
      onClose={onClose}
    />
  );
}

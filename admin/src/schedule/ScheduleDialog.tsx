import { Text, TextInput } from '@mantine/core';
import { type ContentType, type Entry, PlatformError, type ScheduledAction } from '@platform-cms/core';
import { useMutation } from '@tanstack/react-query';
import { messageAt } from '../api/errors';
import type { EntryEditorModel } from '../edit/useEntryEditor';
import { t } from '../i18n/t';
import { useLocales } from '../languages/useLanguage';
import { timeZoneName, toInstant, toLocalTime } from '../text/dates';
import { joinWords } from '../text/words';
import { FormDialog } from '../ui/dialogs';
import { Notice } from '../ui/Notice';
import { notifySuccess } from '../ui/notify';
import { useInputs } from '../ui/SimpleForm';
import { planWords } from './planWords';
import { schedule } from './scheduleApi';

interface ScheduleDialogProps {
  type: ContentType;
  editor: EntryEditorModel;
  entry: Entry;
  action: ScheduledAction;
  /** The time of the plan that this one replaces. */
  plannedAt?: string;
  onClose: () => void;
}

const refusal = (message: string) =>
  new PlatformError('VALIDATION', message, [{ path: 'at', code: 'range', message }]);

export function ScheduleDialog({ type, editor, entry, action, plannedAt, onClose }: ScheduleDialogProps) {
  const languages = useLocales(type).length > 1 ? editor.unpublished.map(({ name }) => name) : [];
  const submit = useMutation({
    mutationFn(typed: { at: string }) {
      const at = toInstant(typed.at);
      if (!at) throw refusal(t('Enter a complete date and time.'));
      return schedule(type, entry, action, at).catch((error: unknown) => {
        // The server's clock decides what is past. Its own wording advises API callers to leave the time out.
        throw messageAt(error, 'at') ? refusal(t('This time has passed. Choose one in the future.')) : error;
      });
    },
    onSuccess() {
      notifySuccess(t('Scheduled'));
      onClose();
    },
  });
  const { values, input } = useInputs({ at: plannedAt ? toLocalTime(plannedAt) : '' }, submit.error);

  return (
    <FormDialog
      title={planWords[action].schedule}
      action={t('Schedule')}
      values={values}
      mutation={submit}
      onClose={onClose}
    >
      <Text size="sm">
        {action === 'PUBLISH'
          ? t('Whatever is the newest saved draft at that time goes live.')
          : t('At that time the entry stops being live, and stays here as a draft.')}
        {action === 'PUBLISH' &&
          languages.length > 0 &&
          ` ${t('So far there are changes in {languages}.', { languages: joinWords(languages) })}`}
      </Text>
      {action === 'PUBLISH' && editor.changed.length > 0 && (
        <Notice tone="warning">{t('You have unsaved changes. They are included only once you save them.')}</Notice>
      )}
      <TextInput
        type="datetime-local"
        label={t('Date and time')}
        description={t('In your time zone, {zone}.', { zone: timeZoneName })}
        max="9999-12-31T23:59"
        required
        data-autofocus
        {...input('at')}
      />
    </FormDialog>
  );
}

import type { FormDefinition, ObjectForm } from '@platform-cms/core';
import { Layout, useForm } from '@platform-cms/react';
import { useMemo, useState } from 'react';
import { formClient } from '../../api/forms';
import { AdminForm } from '../../editors/AdminForm';
import { EntryContext } from '../../editors/EntryContext';
import { t } from '../../i18n/t';
import { ConfirmDialog, Dialog } from '../../ui/dialogs';
import type { Part } from '../portableText';
import { DialogButtons } from './DialogButtons';
import { toEmbed } from './embedValue';

interface EmbedDialogProps {
  stored: Part;
  isNew: boolean;
  object: ObjectForm;
  /** The form that the rich text is in. */
  around: FormDefinition;
  onDone: (block: Part) => void;
  onClose: () => void;
}

const noEntry = {};

/** A feature's block in its own form. */
export function EmbedDialog({ stored, isNew, object, around, onDone, onClose }: EmbedDialogProps) {
  const definition = useMemo(
    (): FormDefinition => ({ ...around, reactions: [], ...object, kind: 'object', columns: [] }),
    [around, object],
  );
  const form = useForm(definition, {
    client: formClient,
    values: isNew ? undefined : stored,
    onSubmit: async (written) => onDone(toEmbed(written, stored, object, around.objects)),
  });
  const [isAsking, setAsking] = useState(false);
  const close = () => (form.get().dirty ? setAsking(true) : onClose());

  return (
    <Dialog wide title={object.label} onClose={close}>
      <EntryContext value={noEntry}>
        <AdminForm form={form}>
          <Layout />
          <DialogButtons isNew={isNew} onCancel={close} />
        </AdminForm>
      </EntryContext>
      {isAsking && (
        <ConfirmDialog
          title={t('Discard what you entered?')}
          action={t('Discard changes')}
          cancel={t('Keep editing')}
          onConfirm={onClose}
          onClose={() => setAsking(false)}
        >
          {t('It has not been put in the text.')}
        </ConfirmDialog>
      )}
    </Dialog>
  );
}

import { Button, Group, Modal, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { t } from '../i18n/t';
import { BusyButton } from './BusyButton';
import { SimpleForm, type SimpleFormProps } from './SimpleForm';
import { useIsTopDialog } from './useIsTopDialog';
import { useReturnFocus } from './useReturnFocus';

interface DialogProps {
  title: string;
  /** For a dialog that shows two things side by side. */
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** A dialog that is open for as long as it is rendered. A click outside does not close it, so no input is lost. */
export function Dialog({ title, wide, onClose, children }: DialogProps) {
  // Mantine returns focus when `opened` turns false, which a dialog that unmounts never sees.
  useReturnFocus();
  const isTop = useIsTopDialog();

  return (
    <Modal
      opened
      size={wide ? 820 : 'md'}
      title={title}
      onClose={onClose}
      closeOnClickOutside={false}
      // React would pass a submission in here on to a form that opened the dialog.
      onSubmit={(event) => event.stopPropagation()}
      closeOnEscape={isTop}
      returnFocus={false}
    >
      {children}
    </Modal>
  );
}

type FormDialogProps<Values> = DialogProps & SimpleFormProps<Values> & { action: string };

export function FormDialog<Values extends object>(props: FormDialogProps<Values>) {
  return (
    <Dialog title={props.title} onClose={props.onClose}>
      <SimpleForm values={props.values} mutation={props.mutation}>
        {props.children}
        <Group justify="flex-end" gap="xs" mt={4}>
          <Button variant="default" onClick={props.onClose}>
            {t('Cancel')}
          </Button>
          <BusyButton type="submit" loading={props.mutation.isPending}>
            {props.action}
          </BusyButton>
        </Group>
      </SimpleForm>
    </Dialog>
  );
}

interface ConfirmDialogProps extends DialogProps {
  action: string;
  cancel?: string;
  /** The dialog stays open and shows the reason if this fails. */
  onConfirm: () => unknown;
}

/** Asks before something that cannot be taken back. */
export function ConfirmDialog({
  title,
  action,
  cancel = t('Cancel'),
  onConfirm,
  onClose,
  children,
}: ConfirmDialogProps) {
  const confirm = useMutation({ mutationFn: async (_: object) => onConfirm() });
  return (
    <Dialog title={title} onClose={onClose}>
      <SimpleForm values={{}} mutation={confirm}>
        <Text size="sm">{children}</Text>
        <Group justify="flex-end" gap="xs" mt={4}>
          <Button variant="default" onClick={onClose} data-autofocus>
            {cancel}
          </Button>
          <BusyButton type="submit" color="red" loading={confirm.isPending}>
            {action}
          </BusyButton>
        </Group>
      </SimpleForm>
    </Dialog>
  );
}

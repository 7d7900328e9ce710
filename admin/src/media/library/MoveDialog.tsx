import { Select } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { t } from '../../i18n/t';
import { FormDialog } from '../../ui/dialogs';
import { useInputs } from '../../ui/SimpleForm';
import { destinationsFor, useFolders } from '../folders';

interface MoveDialogProps {
  title: string;
  /** The folder that is chosen at first. */
  from: string | undefined;
  /** The folder that is being moved, if it is one. */
  moved?: string;
  /** Gets null for the top of the library. */
  onMove: (folder: string | null) => Promise<unknown>;
  onClose: () => void;
}

const top = 'top';

export function MoveDialog({ title, from, moved, onMove, onClose }: MoveDialogProps) {
  const { folders } = useFolders();
  const move = useMutation({
    mutationFn: ({ to }: { to: string }) => onMove(to === top ? null : to),
    onSuccess: onClose,
  });
  const { values, input } = useInputs({ to: from ?? top }, move.error);
  const destinations = destinationsFor(folders, moved).map(([{ id }, path]) => ({ value: id, label: path }));

  return (
    <FormDialog title={title} action={t('Move')} values={values} mutation={move} onClose={onClose}>
      <Select
        {...input('to')}
        label={t('To the folder')}
        data={[{ value: top, label: t('No folder') }, ...destinations]}
        searchable
        allowDeselect={false}
        nothingFoundMessage={t('Nothing matches')}
      />
    </FormDialog>
  );
}

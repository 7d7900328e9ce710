import { Button, Group, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { t } from '../../i18n/t';
import { Dialog } from '../../ui/dialogs';
import { Notice } from '../../ui/Notice';
import { Loaded, LoadingRows } from '../../ui/states';
import type { InputFormProps } from '../input/InputForm';
import { useInputQuery } from '../input/inputApi';
import { labelOf } from '../look';
import type { ActionRun } from '../runApi';
import type { ActionRequest } from '../subject';
import { SubjectLine } from './parts';

interface InputDialogProps {
  request: ActionRequest;
  /** Values to start with, over those that the server suggests. */
  initial?: Record<string, unknown>;
  /** Gets the server's answer, which nothing has acted on. The dialog then closes. */
  onDone: (run: ActionRun) => void;
  onClose: () => void;
}

const focusOnMount = (element: HTMLElement | null) => element?.focus();

/** Asks for an action's input and runs it. */
export function InputDialog({ request, initial, onDone, onClose }: InputDialogProps) {
  const [dirty, setDirty] = useState(false);
  const [closing, setClosing] = useState(false);
  const start = useInputQuery(request, initial);
  // The field editors are the largest part of the admin, and a confirmation needs none of them.
  const code = useQuery({
    queryKey: ['code', 'InputForm'],
    queryFn: () => import('../input/InputForm'),
    staleTime: 'static',
    structuralSharing: false,
  });
  const loading = <LoadingRows rows={3} />;
  const form: Omit<InputFormProps, 'start'> = {
    request,
    onDirtyChange: setDirty,
    onCancel: onClose,
    onDone(run) {
      onDone(run);
      onClose();
    },
  };

  return (
    <Dialog
      title={labelOf(request.type, request.action)}
      wide={request.action.input?.page}
      onClose={() => (dirty ? setClosing(true) : onClose())}
    >
      {/* React would pass the submission on to a form that opened this dialog. */}
      <Stack gap="md" onSubmit={(event) => event.stopPropagation()}>
        <SubjectLine request={request} />
        {closing && (
          <Notice tone="warning" title={t('Discard what you entered?')}>
            <Group gap="xs" mt={8}>
              <Button ref={focusOnMount} size="xs" variant="default" onClick={() => setClosing(false)}>
                {t('Keep editing')}
              </Button>
              <Button size="xs" color="red" onClick={onClose}>
                {t('Discard changes')}
              </Button>
            </Group>
          </Notice>
        )}
        <Loaded query={code} loading={loading}>
          {({ InputForm }) => (
            <Loaded query={start} loading={loading}>
              {(loaded) => <InputForm {...form} start={loaded} />}
            </Loaded>
          )}
        </Loaded>
      </Stack>
    </Dialog>
  );
}

import { Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useRouter } from '@tanstack/react-router';
import { t } from '../../i18n/t';
import { Dialog } from '../../ui/dialogs';
import { notifyFailure } from '../../ui/notify';
import { SimpleForm } from '../../ui/SimpleForm';
import { whileBusy } from '../activity';
import { labelOf } from '../look';
import { perform } from '../perform';
import { ignoreSecondClick } from '../secondClick';
import type { ActionRequest } from '../subject';
import { SubjectLine, SubmitRow } from './parts';
import { useIsMounted } from './useIsMounted';

function questionOf({ type, action }: ActionRequest) {
  if (action.confirm) return action.confirm;
  if (!action.builtIn || action.name !== 'delete') return t('This also covers entries that are not on screen.');
  return type.graphql.trash
    ? t('They will disappear from lists and the API, and can be restored from the trash.')
    : t('They will be deleted for good. This cannot be undone.');
}

export function ConfirmActionDialog({ request, onClose }: { request: ActionRequest; onClose: () => void }) {
  const router = useRouter();
  const isMounted = useIsMounted();
  const run = useMutation({
    mutationFn: (_: object) => whileBusy(request, () => perform(request, router)),
    onMutate: ignoreSecondClick,
    onSuccess: onClose,
    onError(error) {
      if (!isMounted()) notifyFailure(error);
    },
  });

  return (
    <Dialog title={labelOf(request.type, request.action)} onClose={onClose}>
      <SimpleForm values={{}} mutation={run}>
        <SubjectLine request={request} />
        <Text size="sm">{questionOf(request)}</Text>
        <SubmitRow request={request} busy={run.isPending} focusCancel onCancel={onClose} />
      </SimpleForm>
    </Dialog>
  );
}

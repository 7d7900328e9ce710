import { notifications } from '@mantine/notifications';
import { messageOf } from '../api/errors';
import { t } from '../i18n/t';

const shared = { withBorder: true, closeButtonProps: { 'aria-label': t('Dismiss') } };

export function notifySuccess(message: string) {
  // Only the latest result matters, and an older one could contradict it.
  notifications.clean();
  notifications.show({ ...shared, title: message, message: null, role: 'status', autoClose: 3000 });
}

export function notifyFailure(error: unknown) {
  notifications.show({ ...shared, title: t('That did not work'), message: messageOf(error), color: 'red' });
}

import { t } from '../i18n/t';

export const planWords = {
  PUBLISH: {
    schedule: t('Schedule publishing'),
    reschedule: t('Reschedule publishing'),
    cancel: t('Cancel publishing'),
    pending: t('Will be published'),
    failed: t('Could not be published'),
  },
  UNPUBLISH: {
    schedule: t('Schedule unpublishing'),
    reschedule: t('Reschedule unpublishing'),
    cancel: t('Cancel unpublishing'),
    pending: t('Will be unpublished'),
    failed: t('Could not be unpublished'),
  },
};

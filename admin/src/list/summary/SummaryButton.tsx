import { IconSum } from '@tabler/icons-react';
import { useChangeSearch, useContentSearch } from '../../app/contentSearch';
import { t } from '../../i18n/t';
import { ToolButton } from '../ToolButton';

/** Stands in the address for a summary without groups. No field's name starts with an underscore. */
export const noField = '_none';

export function SummaryButton() {
  const open = useContentSearch().summary !== undefined;
  const changeSearch = useChangeSearch();
  return (
    <ToolButton
      icon={IconSum}
      label={t('Summary')}
      active={open}
      aria-expanded={open}
      onClick={() => changeSearch({ summary: open ? undefined : noField, measure: undefined })}
    />
  );
}

import { Select, type SelectProps } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { t } from '../../i18n/t';
import { byCategory } from '../../model/contentTypes';
import { inPlace } from '../../ui/dropdowns';

interface TypeSelectProps extends Omit<SelectProps, 'data' | 'value' | 'onChange'> {
  types: ContentType[];
  labelOf: (type: ContentType) => string;
  value: string | null;
  onChange: (type: string | null) => void;
}

/** A choice among content types, by category. A chosen one that is not among them stays until it is replaced. */
export function TypeSelect({ types, labelOf, value, ...select }: TypeSelectProps) {
  const groups = byCategory(types).map(([group, members]) => ({
    group,
    items: members.map((type) => ({ value: type.name, label: labelOf(type) })),
  }));
  const isMissing = value !== null && !types.some(({ name }) => name === value);
  return (
    <Select
      {...select}
      placeholder={select.readOnly ? undefined : (select.placeholder ?? t('Choose'))}
      data={isMissing ? [{ value, label: t('Hidden, or not installed') }, ...groups] : groups}
      value={value}
      searchable
      nothingFoundMessage={types.length > 0 ? t('Nothing matches.') : t('There is nothing to choose from.')}
      allowDeselect={false}
      comboboxProps={inPlace}
    />
  );
}

import { Checkbox } from '@mantine/core';
import { t } from '../i18n/t';
import { isPicked, type Picked, toggleOne, togglePage } from './selection';

export interface Picking {
  picked: Picked;
  /** The ids on this page, in order. */
  page: string[];
  onChange: (picked: Picked) => void;
}

export function EntryBox({
  picking: { picked, page, onChange },
  id,
  title,
}: {
  picking: Picking;
  id: string;
  title: string;
}) {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the checkbox is inside. The label makes a larger target of it.
    <label>
      <Checkbox
        size="xs"
        aria-label={t('Select {title}', { title })}
        checked={isPicked(picked, id)}
        onChange={({ nativeEvent }) =>
          onChange(toggleOne(picked, page, id, nativeEvent instanceof MouseEvent && nativeEvent.shiftKey))
        }
      />
    </label>
  );
}

export function PageBox({ picking: { picked, page, onChange }, labelled }: { picking: Picking; labelled?: boolean }) {
  const count = page.filter((id) => isPicked(picked, id)).length;
  return (
    <Checkbox
      size="xs"
      {...{ [labelled ? 'label' : 'aria-label']: t('Select this page') }}
      checked={count === page.length}
      indeterminate={count > 0 && count < page.length}
      onChange={() => onChange(togglePage(picked, page))}
    />
  );
}

import { Anchor, Text } from '@mantine/core';
import type { OptionsState } from '@platform-cms/core';
import type { FieldProps } from '@platform-cms/react';

/** Says how far the server's options have been loaded, and offers the next page. */
export function MoreOptions({ form, field, found }: FieldProps & { found: OptionsState }) {
  if (found.failed || (found.hasMore && !found.loading)) {
    return (
      <Anchor component="button" type="button" size="sm" w="fit-content" onClick={field.options.loadMore}>
        {form.say(found.failed ? 'ui.retry' : 'ui.more')}
      </Anchor>
    );
  }
  if (!found.loading && (found.options.length > 0 || !field.get().look.source)) return null;
  return (
    <Text size="sm" c="dimmed" role="status">
      {form.say(found.loading ? 'ui.loading' : 'ui.noOptions')}
    </Text>
  );
}

import { SegmentedControl, Select, Stack, TextInput } from '@mantine/core';
import { useEditor } from '@portabletext/editor';
import { isSelectionCollapsed } from '@portabletext/editor/selectors';
import { type SyntheticEvent, useState } from 'react';
import { EntryPicker } from '../../editors/EntryPicker';
import { useEntryTitle } from '../../entries/useEntryTitle';
import { t } from '../../i18n/t';
import { useContentTypes } from '../../model/contentTypes';
import { Dialog } from '../../ui/dialogs';
import { completeAddress, isSafeAddress } from '../addresses';
import { linkAt, setLink } from '../editor/links';
import { textIn } from '../portableText';
import { DialogButtons } from './DialogButtons';

/** Links the selection to an address or to an entry. */
export function LinkDialog({ onClose }: { onClose: () => void }) {
  const editor = useEditor();
  const [current] = useState(() => linkAt(editor.getSnapshot())?.stored);
  const [needsText] = useState(() => !current && isSelectionCollapsed(editor.getSnapshot()));
  const wasToEntry = current?._type === 'entryLink';
  const [kind, setKind] = useState(wasToEntry ? 'entry' : 'address');
  const [address, setAddress] = useState(textIn(current?.href));
  const [target, setTarget] = useState({
    type: textIn(wasToEntry && current.type),
    id: textIn(wasToEntry && current.id),
  });
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  const types = useContentTypes();
  const type = types.find(({ name }) => name === target.type);
  const { title } = useEntryTitle(type, target.id || null);

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    // A link that stays of its kind keeps its type and its other members.
    const kept = wasToEntry === (kind === 'entry') ? current : undefined;
    if (kind === 'entry') {
      if (!target.id) return setError(t('Choose an entry.'));
      setLink(editor, { _type: 'entryLink', ...kept, ...target }, text || title);
    } else {
      const href = completeAddress(address);
      if (!href) return setError(t('Enter an address.'));
      if (!isSafeAddress(href))
        return setError(t('Use a web address, an email address, a tel: number or a path such as /about.'));
      setLink(editor, { _type: 'link', ...kept, href }, text || address.trim());
    }
    onClose();
  }

  return (
    <Dialog title={t('Link')} onClose={onClose}>
      <form noValidate onSubmit={submit} onChange={() => setError(undefined)}>
        <Stack gap="md">
          <SegmentedControl
            aria-label={t('Link to')}
            value={kind}
            onChange={setKind}
            data={[
              { value: 'address', label: t('An address') },
              { value: 'entry', label: t('An entry') },
            ]}
          />
          {kind === 'address' ? (
            <TextInput
              data-autofocus
              label={t('Address')}
              placeholder="https://"
              inputMode="url"
              spellCheck={false}
              autoCapitalize="off"
              value={address}
              error={error}
              onChange={(event) => setAddress(event.currentTarget.value)}
            />
          ) : (
            <>
              <Select
                label={t('Type')}
                searchable
                allowDeselect={false}
                data={types.map(({ name, label }) => ({ value: name, label }))}
                value={type?.name ?? null}
                error={type ? undefined : error}
                onChange={(name) => setTarget({ type: name ?? '', id: '' })}
              />
              {type && (
                <EntryPicker
                  key={type.name}
                  label={t('Entry')}
                  target={type}
                  chosenTitle={title}
                  error={target.id ? undefined : error}
                  onPick={(id) => setTarget({ ...target, id })}
                />
              )}
            </>
          )}
          {needsText && (
            <TextInput
              label={t('Text')}
              placeholder={kind === 'entry' ? title : address}
              value={text}
              onChange={(event) => setText(event.currentTarget.value)}
            />
          )}
          <DialogButtons isNew={!current} onCancel={onClose} />
        </Stack>
      </form>
    </Dialog>
  );
}

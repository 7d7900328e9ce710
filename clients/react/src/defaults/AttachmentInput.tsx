import type { FieldStore } from '@platform-cms/core';
import { type Attachment, attachmentsOf, type Upload } from '@platform-cms/core/uploads';
import { controlProps } from '../controls';
import { Action, Shell } from '../Field';
import { useStore } from '../hooks';
import type { FieldProps } from '../renderers';

/** A file input, over the files that the field holds and those that are on their way. */
export default function AttachmentInput(props: FieldProps) {
  const { form, field, state } = props;
  const attachments = attachmentsOf(form, field);
  const uploads = useStore(attachments);
  const single = state.value ? [field] : [];
  const held = field.isList ? state.children : single;

  return (
    <Shell {...props}>
      <input
        {...controlProps(field, state)}
        // The file dialog takes the focus, which is no reason to say that a file is missing.
        onBlur={undefined}
        type="file"
        accept={field.definition.accept?.join()}
        multiple={field.isList}
        disabled={state.disabled || state.readOnly}
        onChange={({ currentTarget }) => {
          attachments.add(currentTarget.files ?? []);
          currentTarget.value = '';
        }}
      />
      <ul data-part="attachments" aria-live="polite">
        {held.map((holder) => (
          <Attached key={holder.key} {...props} holder={holder} />
        ))}
        {uploads.map((upload) => (
          <Pending key={upload.key} {...props} upload={upload} />
        ))}
      </ul>
    </Shell>
  );
}

function Attached({ holder, ...props }: FieldProps & { holder: FieldStore }) {
  const { value, errors, disabled, readOnly } = useStore(holder);
  const name = (value as Attachment | null)?.name ?? '';
  return (
    <li>
      {name} {!disabled && !readOnly && <Remove {...props} name={name} onRemove={holder.remove} />}
      {holder.isItem && errors.length > 0 && <p data-part="error">{errors.map(({ message }) => message).join(' ')}</p>}
    </li>
  );
}

function Pending({ upload, ...props }: FieldProps & { upload: Upload }) {
  const { form } = props;
  const { file, progress, error } = upload;
  return (
    <li>
      {file.name}{' '}
      {error ? (
        <Action type="button" onClick={upload.retry}>
          {form.say('ui.retry')}
        </Action>
      ) : (
        <progress value={progress} aria-label={file.name} />
      )}{' '}
      <Remove {...props} name={file.name} onRemove={upload.remove} />
      {error && <p data-part="error">{error.message}</p>}
    </li>
  );
}

function Remove({ form, field, name, onRemove }: FieldProps & { name: string; onRemove: () => void }) {
  function remove() {
    // The focus would otherwise fall back to the top of the page with this button.
    document.getElementById(field.id)?.focus();
    onRemove();
  }
  return (
    <Action type="button" aria-label={form.say('ui.removeNamed', { label: name })} onClick={remove}>
      {form.say('ui.remove')}
    </Action>
  );
}

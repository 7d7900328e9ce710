import type { FieldDefinition, Look } from '@platform-cms/core';
import { defaultRenderers } from '@platform-cms/react';
import { IconLink, IconMail, IconPhone } from '@tabler/icons-react';
import { useModuleRenderers } from '../extensions/useModuleRenderers';
import { mediaRenderers } from '../media/fields/mediaRenderers';
import { RichTextField } from '../richText/renderers';
import { Notice } from '../ui/Notice';
import { AppearanceFields } from './blocks/AppearanceFields';
import { appearanceKey } from './blocks/appearance';
import { BooleanEditor, MultiSelectEditor, RadioEditor, SelectEditor } from './choiceEditors';
import { DateEditor, DateTimeEditor, TimeEditor } from './dateEditors';
import { ChoiceDetail, ObjectDetail, ObjectsDetail, ReferenceDetail, RichTextDetail, TextDetail } from './details';
import { FieldFrame, NoEditor } from './FieldFrame';
import { FieldWrapper } from './FieldWrapper';
import { ActionButton, DisplayText, Divider, Grid, Section, Stack, Tab, Tabs } from './layout/containers';
import { Stepper } from './layout/Stepper';
import { Cards, ValueRows } from './lists/listEditors';
import { ObjectEditor } from './ObjectEditor';
import { AnyEntryEditor } from './pointers/AnyEntryEditor';
import { FormNameEditor } from './pointers/FormNameEditor';
import { QueryEditor } from './pointers/QueryEditor';
import { ReferenceEditor, ReferenceListEditor } from './ReferenceEditor';
import { ReverseList } from './ReverseList';
import { SourcePicker } from './SourcePicker';
import { JsonEditor, lineEditor, MultilineEditor, NumberEditor, PasswordEditor, TagsEditor } from './textEditors';

const verbatim = { spellCheck: false, autoCapitalize: 'off' };

const contactEditor = (inputMode: 'email' | 'url' | 'tel', Icon: typeof IconMail) =>
  lineEditor({ ...verbatim, inputMode, leftSection: <Icon size={15} /> });

const hasSource = (_: FieldDefinition, look: Look) => Boolean(look.source);

/** The admin's skin on the forms of `@platform-cms/react`. */
export const adminRenderers = defaultRenderers.with({
  Wrapper: FieldWrapper,
  Shell: FieldFrame,
  Action: ActionButton,
  Notice,
  fields: [
    { type: 'any', component: NoEditor },
    { type: 'text', component: lineEditor() },
    { type: 'slug', component: lineEditor(verbatim) },
    { type: 'email', component: contactEditor('email', IconMail) },
    { type: 'url', component: contactEditor('url', IconLink) },
    { type: 'phone', component: contactEditor('tel', IconPhone) },
    { type: 'password', component: PasswordEditor },
    { type: 'multiline', component: MultilineEditor },
    { type: 'json', component: JsonEditor },
    { type: 'richText', component: RichTextField },
    { type: 'integer', component: NumberEditor },
    { type: 'decimal', component: NumberEditor },
    { type: 'float', component: NumberEditor },
    { type: 'boolean', component: BooleanEditor },
    { type: 'date', component: DateEditor },
    { type: 'time', component: TimeEditor },
    { type: 'datetime', component: DateTimeEditor },
    { type: 'choice', component: SelectEditor },
    { type: 'reference', component: ReferenceEditor },
    { type: 'object', component: ObjectEditor },
    { type: 'entry', component: AnyEntryEditor },
    { type: 'query', component: QueryEditor },
    { type: 'form', component: FormNameEditor },
    { test: hasSource, component: SourcePicker },
    { key: 'radio', component: RadioEditor },

    { list: true, type: 'any', component: ValueRows },
    { list: true, type: 'text', component: TagsEditor },
    // These are text too, but each item needs its own type's editor.
    ...['multiline', 'slug', 'email', 'url', 'phone', 'form'].map((type) => ({
      list: true,
      type,
      component: ValueRows,
    })),
    { list: true, type: 'choice', component: MultiSelectEditor },
    { list: true, type: 'reference', component: ReferenceListEditor },
    { list: true, type: 'reverse', component: ReverseList },
    { list: true, type: 'object', component: Cards },
    { list: true, test: hasSource, component: SourcePicker },
    { list: true, key: 'tags', component: TagsEditor },

    ...[false, true].flatMap((list) => [
      { view: 'detail' as const, list, type: 'any', component: TextDetail },
      { view: 'detail' as const, list, type: 'richText', component: RichTextDetail },
      { view: 'detail' as const, list, type: 'choice', component: ChoiceDetail },
      { view: 'detail' as const, list, type: 'reference', component: ReferenceDetail },
      { view: 'detail' as const, list, type: 'object', component: list ? ObjectsDetail : ObjectDetail },
    ]),
  ],
  layout: [
    { kind: 'stack', component: Stack },
    { key: appearanceKey, component: AppearanceFields },
    { kind: 'grid', component: Grid },
    { kind: 'section', component: Section },
    { kind: 'step', component: Section },
    { kind: 'divider', component: Divider },
    { kind: 'text', component: DisplayText },
    { view: 'form', kind: 'stepper', component: Stepper },
    { view: 'form', kind: 'tabs', component: Tabs },
    { view: 'form', kind: 'tab', component: Tab },
    { view: 'detail', kind: 'stepper', component: Stack },
    { view: 'detail', kind: 'tabs', component: Stack },
    { view: 'detail', kind: 'tab', component: Section },
    // Instructions are for whoever fills the form in.
    { view: 'detail', kind: 'text', component: () => null },
  ],
});

const editingRenderers = adminRenderers.with({
  fields: [
    { type: 'reference', component: (props) => <ReferenceEditor {...props} creatable /> },
    { list: true, type: 'reference', component: (props) => <ReferenceListEditor {...props} creatable /> },
    ...mediaRenderers,
  ],
});

/** For a form that is saved, unlike a filter's: its references can be created in place, and modules add their editors. */
export const useAdminRenderers = () => useModuleRenderers(editingRenderers);

import { Renderers } from '../renderers';
import { Choices, Select } from './choices';
import { Button, Divider, Grid, Nothing, Section, Stack, Text } from './containers';
import { ChoiceDetail, ObjectDetail, RowsDetail, TextCell, TextDetail } from './details';
import { ObjectOrBlock, Rows } from './groups';
import { Checkbox, DateInput, inputWith, NumberInput, PasswordInput, TextArea, Unsupported } from './inputs';
import { LazyAttachments } from './LazyAttachments';
import { Stepper, Tab, Tabs } from './pages';
import { DefaultAction, DefaultNotice, DefaultShell, DefaultWrapper } from './parts';
import { Tags } from './Tags';

// Not the types email and url, whose inputs trim their text and hide the caret's position.
const verbatim = { spellCheck: false, autoCapitalize: 'off' };

/** Accessible, unstyled renderers for everything that a form can hold. */
export const defaultRenderers = new Renderers({
  Wrapper: DefaultWrapper,
  Shell: DefaultShell,
  Action: DefaultAction,
  Notice: DefaultNotice,
  fields: [
    { type: 'any', component: Unsupported },
    { type: 'text', component: inputWith({ dir: 'auto' }) },
    { type: 'slug', component: inputWith(verbatim) },
    { type: 'email', component: inputWith({ ...verbatim, inputMode: 'email' }) },
    { type: 'url', component: inputWith({ ...verbatim, inputMode: 'url' }) },
    { type: 'phone', component: inputWith({ type: 'tel' }) },
    { type: 'password', component: PasswordInput },
    { type: 'multiline', component: TextArea },
    { type: 'json', component: TextArea },
    { type: 'integer', component: NumberInput },
    { type: 'decimal', component: NumberInput },
    { type: 'float', component: NumberInput },
    { type: 'boolean', component: Checkbox },
    { type: 'date', component: DateInput },
    { type: 'time', component: inputWith({ type: 'time' }) },
    { type: 'datetime', component: inputWith({ type: 'datetime-local', max: '9999-12-31T23:59' }) },
    { type: 'choice', component: Select },
    { type: 'attachment', component: LazyAttachments },
    { type: 'object', component: ObjectOrBlock },
    { key: 'radio', component: Choices },
    { type: 'any', list: true, component: Rows },
    { type: 'reverse', list: true, component: Unsupported },
    { type: 'choice', list: true, component: Choices },
    { type: 'attachment', list: true, component: LazyAttachments },
    { key: 'tags', list: true, component: Tags },
    { view: 'detail', type: 'any', component: TextDetail },
    { view: 'detail', type: 'choice', component: ChoiceDetail },
    { view: 'detail', type: 'object', component: ObjectDetail },
    { view: 'detail', type: 'any', list: true, component: TextDetail },
    { view: 'detail', type: 'choice', list: true, component: ChoiceDetail },
    { view: 'detail', type: 'object', list: true, component: RowsDetail },
  ],
  cells: [
    { type: 'any', component: TextCell },
    { type: 'any', list: true, component: TextCell },
  ],
  layout: [
    { component: Stack },
    { kind: 'grid', component: Grid },
    { kind: 'section', component: Section },
    { kind: 'step', component: Section },
    { kind: 'divider', component: Divider },
    { kind: 'text', component: Text },
    { view: 'form', kind: 'stepper', component: Stepper },
    { view: 'form', kind: 'tabs', component: Tabs },
    { view: 'form', kind: 'tab', component: Tab },
    { view: 'form', kind: 'button', component: Button },
    { view: 'detail', kind: 'tab', component: Section },
    { view: 'detail', kind: 'button', component: Nothing },
  ],
});

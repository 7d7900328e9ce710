export { StepButtons, SubmitButton } from './buttons';
export { controlProps, labelOf, textProps } from './controls';
export { defaultRenderers } from './defaults/defaultRenderers';
export { Action, Field, Layout, Shell } from './Field';
export { Cell, Form, FormErrors, FormProvider } from './Form';
export { useField, useForm, useFormStore, useStore, useTable } from './hooks';
export { Markup } from './Markup';
export type * from './renderers';

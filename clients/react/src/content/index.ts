export {
  type ContentSource,
  createContentSource,
  createRegistry,
  type Environment,
  type Item,
  loadPage,
  loadPreview,
  type MediaFile,
  type PageData,
  type RichTextValue,
  type SavedQuery,
} from '@platform-cms/core/content';
export { ActionLink, type ActionLinkProps, type ButtonItem, Buttons } from './ActionLink';
export { Content, type ContentProps, Items } from './Content';
export { ContentProvider, type ContentProviderProps } from './ContentProvider';
export { EmbeddedForm, type EmbeddedFormProps } from './EmbeddedForm';
export * from './features';
export { Heading, Subsection } from './Heading';
export { Link, type LinkProps } from './Link';
export { PageDialog, type PageDialogProps } from './overlays/PageDialog';
export { Page, useShownRoute } from './Page';
export { Picture, type PictureProps } from './Picture';
export { Loading, Placeholder } from './Placeholder';
export * from './plugins';
export { LivePreview } from './preview/LivePreview';
export { type Draft, useLivePreview } from './preview/useLivePreview';
export { RichText } from './RichText';
export { useConditions, useEnvironment, useLocale } from './runtime';
export { systemFeature } from './system/feature';
export { useActions } from './useActions';
export { useEntries } from './useEntries';
export type { Words } from './words';

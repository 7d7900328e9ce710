export {
  type ActionContext,
  ActionError,
  type ActionHost,
  type NoticeTone,
  type Placement,
  runActions,
} from './actions';
export { fileAddress, isSitePath, safeAddress } from './addresses';
export { type Case, chooseCase, conditionHolds, type Holds } from './conditions';
export * from './environment';
export * from './features';
export { focalPosition, type ImageOptions, imageSrcSet, imageUrl } from './images';
export { type Item, isItem, isUnresolved, type MediaFile, type RichTextValue, type SavedQuery } from './items';
export { type ResolvedLayout, resolveLayout } from './layouts';
export { limits } from './limits';
export { loadPage, loadPreview, type PageData, subjectOf } from './pages';
export { fillQuery, type PathParameters, type QueryAnswer, queryKey } from './queries';
export { type ContentSource, type ContentSourceOptions, createContentSource, type RouteMatch } from './source';
export { linkOf, toneOf } from './system/actions';
export { systemLogic } from './system/logic';
export { fetchRemote, type RemoteContent, remoteItems } from './system/remote';
export { isRoute, type Region, type Route, resolveRoute } from './system/routes';

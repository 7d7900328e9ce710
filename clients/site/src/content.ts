// Written by the `types` command. Run it again rather than editing this file.

export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

/** Past the depth that was asked for, a reference has only its `_type` and `id`. */
export type Reference<T extends { _type: string; id: string }> = Pick<T, '_type' | 'id'> & Partial<T>;

export interface Link {
  _type: string;
  id: string;
  _title: string | null;
  _path?: string | null;
}

export interface EntryMeta {
  version: number;
  status?: 'DRAFT' | 'PUBLISHED' | 'CHANGED';
  createdAt?: string;
  updatedAt?: string;
  publishedAt?: string | null;
  deletedAt?: string | null;
}

export interface RichText {
  json: { _type: string; _key: string; [name: string]: Json }[];
  html: string;
}

export type RichTextInput = { json: Json } | { html: string } | { markdown: string };

export interface SavedQuery {
  type: string;
  where?: Json;
  orderBy?: Json;
  first?: number;
}

export interface Attachment {
  id: string;
  name: string;
  contentType: string;
  size: number;
}

export interface SystemButton {
  _type: 'system.button';
  _key?: string;
  label: string | null;
  actions: SystemAction[];
}

export interface SystemButtonInput {
  label?: string | null;
  actions?: SystemActionInput[] | null;
  _key?: string;
}

/** Shows a message for a few seconds. */
export interface SystemActionToast {
  _type: 'system.action.toast';
  _key?: string;
  message: string | null;
  tone: SystemNoticeTone;
}

export interface SystemActionToastInput {
  message?: string | null;
  tone?: SystemNoticeTone | null;
  _key?: string;
}

/** Shows a message and waits for an OK. */
export interface SystemActionAlert {
  _type: 'system.action.alert';
  _key?: string;
  title: string | null;
  message: string | null;
}

export interface SystemActionAlertInput {
  title?: string | null;
  message?: string | null;
  _key?: string;
}

/** Waits before the next step. */
export interface SystemActionDelay {
  _type: 'system.action.delay';
  _key?: string;
  milliseconds: number;
}

export interface SystemActionDelayInput {
  milliseconds?: number | null;
  _key?: string;
}

/** Loads the page's content again. */
export interface SystemActionRefresh {
  _type: 'system.action.refresh';
  _key?: string;
}

export interface SystemActionRefreshInput {
  _key?: string;
}

/** Switches between light and dark. */
export interface SystemActionToggleTheme {
  _type: 'system.action.toggleTheme';
  _key?: string;
}

export interface SystemActionToggleThemeInput {
  _key?: string;
}

/** Goes to a page of this site. */
export interface SystemActionNavigate {
  _type: 'system.action.navigate';
  _key?: string;
  route: Link | null;
  path: string | null;
  replace: boolean;
}

export interface SystemActionNavigateInput {
  route?: string | null;
  path?: string | null;
  replace?: boolean | null;
  _key?: string;
}

/** Closes a dialog or drawer, or goes back. */
export interface SystemActionBack {
  _type: 'system.action.back';
  _key?: string;
}

export interface SystemActionBackInput {
  _key?: string;
}

/** Opens an address on another site. */
export interface SystemActionOpenUrl {
  _type: 'system.action.openUrl';
  _key?: string;
  url: string | null;
  newTab: boolean;
}

export interface SystemActionOpenUrlInput {
  url?: string | null;
  newTab?: boolean | null;
  _key?: string;
}

/** Shows a page in a dialog. */
export interface SystemActionDialog {
  _type: 'system.action.dialog';
  _key?: string;
  route: Link | null;
}

export interface SystemActionDialogInput {
  route?: string | null;
  _key?: string;
}

/** Shows a page in a drawer. */
export interface SystemActionDrawer {
  _type: 'system.action.drawer';
  _key?: string;
  route: Link | null;
  side: SystemSide;
}

export interface SystemActionDrawerInput {
  route?: string | null;
  side?: SystemSide | null;
  _key?: string;
}

/** Shows different items to different visitors. */
export interface SystemConditional {
  _type: 'system.conditional';
  _key?: string;
  modifiers: SystemModifier[];
  cases: SystemItemCase[];
  otherwise: SystemItem[];
}

export interface SystemConditionalInput {
  modifiers?: SystemModifierInput[] | null;
  cases?: SystemItemCaseInput[] | null;
  otherwise?: SystemItemInput[] | null;
  _key?: string;
}

export interface SystemItemCase {
  _type: 'system.itemCase';
  _key?: string;
  when: SystemCondition | null;
  items: SystemItem[];
}

export interface SystemItemCaseInput {
  when?: SystemConditionInput | null;
  items?: SystemItemInput[] | null;
  _key?: string;
}

/** Chooses another layout for each visitor. */
export interface SystemLayoutConditional {
  _type: 'system.layout.conditional';
  _key?: string;
  cases: SystemLayoutCase[];
  otherwise: Layout | null;
}

export interface SystemLayoutConditionalInput {
  cases?: SystemLayoutCaseInput[] | null;
  otherwise?: LayoutInput | null;
  _key?: string;
}

export interface SystemLayoutCase {
  _type: 'system.layoutCase';
  _key?: string;
  when: SystemCondition | null;
  use: Layout | null;
}

export interface SystemLayoutCaseInput {
  when?: SystemConditionInput | null;
  use?: LayoutInput | null;
  _key?: string;
}

/** Runs different steps for different visitors. */
export interface SystemActionConditional {
  _type: 'system.action.conditional';
  _key?: string;
  cases: SystemActionCase[];
  otherwise: SystemAction[];
}

export interface SystemActionConditionalInput {
  cases?: SystemActionCaseInput[] | null;
  otherwise?: SystemActionInput[] | null;
  _key?: string;
}

export interface SystemActionCase {
  _type: 'system.actionCase';
  _key?: string;
  when: SystemCondition | null;
  actions: SystemAction[];
}

export interface SystemActionCaseInput {
  when?: SystemConditionInput | null;
  actions?: SystemActionInput[] | null;
  _key?: string;
}

/** A switch that editors set. */
export interface SystemConditionConstant {
  _type: 'system.condition.constant';
  _key?: string;
  holds: boolean;
}

export interface SystemConditionConstantInput {
  holds?: boolean | null;
  _key?: string;
}

/** One of the site's feature flags is on. */
export interface SystemConditionFeatureFlag {
  _type: 'system.condition.featureFlag';
  _key?: string;
  flag: string | null;
  value: string | null;
}

export interface SystemConditionFeatureFlagInput {
  flag?: string | null;
  value?: string | null;
  _key?: string;
}

/** The visitor is signed in. Every case still reaches every visitor's browser. */
export interface SystemConditionSignedIn {
  _type: 'system.condition.signedIn';
  _key?: string;
  signedIn: boolean;
}

export interface SystemConditionSignedInInput {
  signedIn?: boolean | null;
  _key?: string;
}

/** The site is light, or dark. */
export interface SystemConditionTheme {
  _type: 'system.condition.theme';
  _key?: string;
  theme: SystemTheme;
}

export interface SystemConditionThemeInput {
  theme?: SystemTheme | null;
  _key?: string;
}

/** Small is below 640 pixels, and large is from 1,024. */
export interface SystemConditionScreenSize {
  _type: 'system.condition.screenSize';
  _key?: string;
  sizes: SystemScreenSize[];
}

export interface SystemConditionScreenSizeInput {
  sizes?: SystemScreenSize[] | null;
  _key?: string;
}

/** The visitor's operating system. */
export interface SystemConditionPlatform {
  _type: 'system.condition.platform';
  _key?: string;
  platforms: SystemVisitorPlatform[];
}

export interface SystemConditionPlatformInput {
  platforms?: SystemVisitorPlatform[] | null;
  _key?: string;
}

/** Panels that visitors open one by one. */
export interface SystemAccordion {
  _type: 'system.accordion';
  _key?: string;
  modifiers: SystemModifier[];
  title: string | null;
  panels: SystemPanel[];
}

export interface SystemAccordionInput {
  modifiers?: SystemModifierInput[] | null;
  title?: string | null;
  panels?: SystemPanelInput[] | null;
  _key?: string;
}

export interface SystemPanel {
  _type: 'system.panel';
  _key?: string;
  title: string | null;
  items: SystemItem[];
}

export interface SystemPanelInput {
  title?: string | null;
  items?: SystemItemInput[] | null;
  _key?: string;
}

/** A picture and a few words, which may lead somewhere. */
export interface SystemCard {
  _type: 'system.card';
  _key?: string;
  modifiers: SystemModifier[];
  title: string | null;
  description: string | null;
  image: MediaFile | null;
  actions: SystemAction[];
  buttons: SystemButton[];
  layout: SystemCardLayoutChoice;
}

export interface SystemCardInput {
  modifiers?: SystemModifierInput[] | null;
  title?: string | null;
  description?: string | null;
  image?: string | null;
  actions?: SystemActionInput[] | null;
  buttons?: SystemButtonInput[] | null;
  layout?: SystemCardLayoutChoiceInput | null;
  _key?: string;
}

export interface SystemLayoutStacked {
  _type: 'system.layout.stacked';
  _key?: string;
}

export interface SystemLayoutStackedInput {
  _key?: string;
}

export interface SystemLayoutSideBySide {
  _type: 'system.layout.sideBySide';
  _key?: string;
  imageSide: SystemSide;
}

export interface SystemLayoutSideBySideInput {
  imageSide?: SystemSide | null;
  _key?: string;
}

/** One entry, such as a shared section, or the one that the page's path names. */
export interface SystemDocumentView {
  _type: 'system.documentView';
  _key?: string;
  modifiers: SystemModifier[];
  entry: Reference<Documents[keyof Documents]> | null;
  query: SavedQuery | null;
  entryLayout: Layout | null;
}

export interface SystemDocumentViewInput {
  modifiers?: SystemModifierInput[] | null;
  entry?: { type: keyof Documents; id: string } | null;
  query?: SavedQuery | null;
  entryLayout?: LayoutInput | null;
  _key?: string;
}

/** The entries that a query finds. */
export interface SystemDocumentList {
  _type: 'system.documentList';
  _key?: string;
  modifiers: SystemModifier[];
  title: string | null;
  query: SavedQuery | null;
  entryLayout: Layout | null;
  layout: SystemDocumentListLayoutChoice;
}

export interface SystemDocumentListInput {
  modifiers?: SystemModifierInput[] | null;
  title?: string | null;
  query?: SavedQuery | null;
  entryLayout?: LayoutInput | null;
  layout?: SystemDocumentListLayoutChoiceInput | null;
  _key?: string;
}

/** A form that visitors fill in. */
export interface SystemForm {
  _type: 'system.form';
  _key?: string;
  modifiers: SystemModifier[];
  title: string | null;
  form: string | null;
  actions: SystemAction[];
}

export interface SystemFormInput {
  modifiers?: SystemModifierInput[] | null;
  title?: string | null;
  form?: string | null;
  actions?: SystemActionInput[] | null;
  _key?: string;
}

/** Items or records that the visitor's browser loads from a JSON address. */
export interface SystemRemoteContent {
  _type: 'system.remoteContent';
  _key?: string;
  modifiers: SystemModifier[];
  title: string | null;
  url: string | null;
  itemsPath: string | null;
  titlePath: string | null;
  descriptionPath: string | null;
  imagePath: string | null;
  linkPath: string | null;
  mostItems: number;
}

export interface SystemRemoteContentInput {
  modifiers?: SystemModifierInput[] | null;
  title?: string | null;
  url?: string | null;
  itemsPath?: string | null;
  titlePath?: string | null;
  descriptionPath?: string | null;
  imagePath?: string | null;
  linkPath?: string | null;
  mostItems?: number | null;
  _key?: string;
}

/** Other items as a list, a grid or a carousel. */
export interface SystemGroup {
  _type: 'system.group';
  _key?: string;
  modifiers: SystemModifier[];
  title: string | null;
  description: string | null;
  items: SystemItem[];
  layout: SystemGroupLayoutChoice;
}

export interface SystemGroupInput {
  modifiers?: SystemModifierInput[] | null;
  title?: string | null;
  description?: string | null;
  items?: SystemItemInput[] | null;
  layout?: SystemGroupLayoutChoiceInput | null;
  _key?: string;
}

export interface SystemLayoutList {
  _type: 'system.layout.list';
  _key?: string;
}

export interface SystemLayoutListInput {
  _key?: string;
}

export interface SystemLayoutGrid {
  _type: 'system.layout.grid';
  _key?: string;
  columns: number;
}

export interface SystemLayoutGridInput {
  columns?: number | null;
  _key?: string;
}

export interface SystemLayoutCarousel {
  _type: 'system.layout.carousel';
  _key?: string;
  visible: number;
}

export interface SystemLayoutCarouselInput {
  visible?: number | null;
  _key?: string;
}

/** Headings, paragraphs, lists, pictures and tables. */
export interface SystemText {
  _type: 'system.text';
  _key?: string;
  modifiers: SystemModifier[];
  body: RichText | null;
}

export interface SystemTextInput {
  modifiers?: SystemModifierInput[] | null;
  body?: RichTextInput | null;
  _key?: string;
}

/** A line between items. */
export interface SystemDivider {
  _type: 'system.divider';
  _key?: string;
  modifiers: SystemModifier[];
  thickness: number;
}

export interface SystemDividerInput {
  modifiers?: SystemModifierInput[] | null;
  thickness?: number | null;
  _key?: string;
}

/** A note that stands out. */
export interface SystemCallout {
  _type: 'system.callout';
  _key?: string;
  title: string | null;
  text: string | null;
  tone: SystemNoticeTone;
}

export interface SystemCalloutInput {
  title?: string | null;
  text?: string | null;
  tone?: SystemNoticeTone | null;
  _key?: string;
}

/** A video from the library, YouTube, Vimeo or an address. */
export interface SystemVideo {
  _type: 'system.video';
  _key?: string;
  modifiers: SystemModifier[];
  title: string | null;
  file: MediaFile | null;
  url: string | null;
  poster: MediaFile | null;
  autoplay: boolean;
  loop: boolean;
}

export interface SystemVideoInput {
  modifiers?: SystemModifierInput[] | null;
  title?: string | null;
  file?: string | null;
  url?: string | null;
  poster?: string | null;
  autoplay?: boolean | null;
  loop?: boolean | null;
  _key?: string;
}

/** Keeps the item light, or dark. */
export interface SystemModifierTheme {
  _type: 'system.modifier.theme';
  _key?: string;
  theme: SystemTheme;
}

export interface SystemModifierThemeInput {
  theme?: SystemTheme | null;
  _key?: string;
}

/** The pages of the site. */
export interface SystemRoute {
  _type: 'system.route';
  id: string;
  _title: string | null;
  _meta: EntryMeta;
  _path: string | null;
  title: string | null;
  path: string | null;
  regions: SystemRegion[];
  description: string | null;
  category: Reference<SystemCategory> | null;
  kind: SystemRouteKind;
  cases: SystemRouteCase[];
  layout: SystemRouteLayoutChoice;
}

export interface SystemRouteInput {
  title?: string | null;
  path?: string | null;
  regions?: SystemRegionInput[] | null;
  description?: string | null;
  category?: string | null;
  kind?: SystemRouteKind | null;
  cases?: SystemRouteCaseInput[] | null;
  layout?: SystemRouteLayoutChoiceInput | null;
}

export interface SystemRegion {
  _type: 'system.region';
  _key?: string;
  name: string | null;
  items: SystemItem[];
}

export interface SystemRegionInput {
  name?: string | null;
  items?: SystemItemInput[] | null;
  _key?: string;
}

export interface SystemRouteCase {
  _type: 'system.routeCase';
  _key?: string;
  when: SystemCondition | null;
  route: Reference<SystemRoute> | null;
}

export interface SystemRouteCaseInput {
  when?: SystemConditionInput | null;
  route?: string | null;
  _key?: string;
}

export interface SystemLayoutPage {
  _type: 'system.layout.page';
  _key?: string;
  width: SystemPageWidth;
}

export interface SystemLayoutPageInput {
  width?: SystemPageWidth | null;
  _key?: string;
}

export interface SystemLayoutSidebar {
  _type: 'system.layout.sidebar';
  _key?: string;
  side: SystemSide;
}

export interface SystemLayoutSidebarInput {
  side?: SystemSide | null;
  _key?: string;
}

/** The groups that pages are filed under. */
export interface SystemCategory {
  _type: 'system.category';
  id: string;
  _title: string | null;
  _meta: EntryMeta;
  title: string | null;
}

export interface SystemCategoryInput {
  title?: string | null;
}

/** Items that several pages share, such as a header. */
export interface SystemSection {
  _type: 'system.section';
  id: string;
  _title: string | null;
  _meta: EntryMeta;
  title: string | null;
  items: SystemItem[];
}

export interface SystemSectionInput {
  title?: string | null;
  items?: SystemItemInput[] | null;
}

/** Old paths and where they lead. One is added whenever a published page moves. */
export interface SystemRedirect {
  _type: 'system.redirect';
  id: string;
  _title: string | null;
  _meta: EntryMeta;
  from: string | null;
  to: Reference<SystemRoute> | null;
}

export interface SystemRedirectInput {
  from?: string | null;
  to?: string | null;
}

export interface SystemRouteMatch {
  _type: 'system.routeMatch';
  _key?: string;
  route: Reference<SystemRoute> | null;
  parameters: SystemRouteParameter[];
  redirectTo: string | null;
}

export interface SystemRouteMatchInput {
  route?: string | null;
  parameters?: SystemRouteParameterInput[] | null;
  redirectTo?: string | null;
  _key?: string;
}

export interface SystemRouteParameter {
  _type: 'system.routeParameter';
  _key?: string;
  name: string | null;
  value: string | null;
}

export interface SystemRouteParameterInput {
  name?: string | null;
  value?: string | null;
  _key?: string;
}

/** The bylines on posts. */
export interface BlogAuthor {
  _type: 'blog.author';
  id: string;
  _title: string | null;
  _meta: EntryMeta;
  name: string | null;
  slug: string | null;
  bio: string | null;
}

export interface BlogAuthorInput {
  name?: string | null;
  slug?: string | null;
  bio?: string | null;
}

/** The subjects that posts are filed under. */
export interface BlogCategory {
  _type: 'blog.category';
  id: string;
  _title: string | null;
  _meta: EntryMeta;
  title: string | null;
  slug: string | null;
}

export interface BlogCategoryInput {
  title?: string | null;
  slug?: string | null;
}

/** The whole post. */
export interface BlogLayoutArticle {
  _type: 'blog.layout.article';
  _key?: string;
  showImage: boolean;
}

export interface BlogLayoutArticleInput {
  showImage?: boolean | null;
  _key?: string;
}

/** The picture above the title. */
export interface BlogLayoutCard {
  _type: 'blog.layout.card';
  _key?: string;
  showExcerpt: boolean;
}

export interface BlogLayoutCardInput {
  showExcerpt?: boolean | null;
  _key?: string;
}

/** A small picture beside the title. */
export interface BlogLayoutRow {
  _type: 'blog.layout.row';
  _key?: string;
}

export interface BlogLayoutRowInput {
  _key?: string;
}

/** Every post at the same size. */
export interface BlogLayoutCards {
  _type: 'blog.layout.cards';
  _key?: string;
  columns: number;
}

export interface BlogLayoutCardsInput {
  columns?: number | null;
  _key?: string;
}

/** The first post large, and the rest beside it. */
export interface BlogLayoutMagazine {
  _type: 'blog.layout.magazine';
  _key?: string;
}

export interface BlogLayoutMagazineInput {
  _key?: string;
}

/** Articles on the blog. */
export interface BlogPost {
  _type: 'blog.post';
  id: string;
  _title: string | null;
  _meta: EntryMeta;
  _path: string | null;
  title: string | null;
  slug: string | null;
  excerpt: string | null;
  body: RichText | null;
  image: MediaFile | null;
  publishedOn: string | null;
  featured: boolean;
  author: Reference<BlogAuthor> | null;
  categories: Reference<BlogCategory>[];
  tags: string[];
  layout: BlogPostLayoutChoice;
}

export interface BlogPostInput {
  title?: string | null;
  slug?: string | null;
  excerpt?: string | null;
  body?: RichTextInput | null;
  image?: string | null;
  publishedOn?: string | null;
  featured?: boolean | null;
  author?: string | null;
  categories?: string[] | null;
  tags?: string[] | null;
  layout?: BlogPostLayoutChoiceInput | null;
}

/** Posts that you pick, under a heading. */
export interface BlogPostGroup {
  _type: 'blog.postGroup';
  _key?: string;
  modifiers: SystemModifier[];
  title: string | null;
  description: string | null;
  posts: Reference<BlogPost>[];
  buttons: SystemButton[];
  layout: BlogPostGroupLayoutChoice;
}

export interface BlogPostGroupInput {
  modifiers?: SystemModifierInput[] | null;
  title?: string | null;
  description?: string | null;
  posts?: string[] | null;
  buttons?: SystemButtonInput[] | null;
  layout?: BlogPostGroupLayoutChoiceInput | null;
  _key?: string;
}

/** One post's picture, title and excerpt. */
export interface BlogPostSummary {
  _type: 'blog.postSummary';
  _key?: string;
  modifiers: SystemModifier[];
  post: Reference<BlogPost> | null;
  layout: BlogPostSummaryLayoutChoice;
}

export interface BlogPostSummaryInput {
  modifiers?: SystemModifierInput[] | null;
  post?: string | null;
  layout?: BlogPostSummaryLayoutChoiceInput | null;
  _key?: string;
}

/** Everything about the product. */
export interface CatalogLayoutDetail {
  _type: 'catalog.layout.detail';
  _key?: string;
  showStock: boolean;
}

export interface CatalogLayoutDetailInput {
  showStock?: boolean | null;
  _key?: string;
}

/** The picture above the name and price. */
export interface CatalogLayoutTile {
  _type: 'catalog.layout.tile';
  _key?: string;
  showDescription: boolean;
}

export interface CatalogLayoutTileInput {
  showDescription?: boolean | null;
  _key?: string;
}

/** A small picture beside the name and price. */
export interface CatalogLayoutCompact {
  _type: 'catalog.layout.compact';
  _key?: string;
}

export interface CatalogLayoutCompactInput {
  _key?: string;
}

/** What the shop sells. */
export interface CatalogProduct {
  _type: 'catalog.product';
  id: string;
  _title: string | null;
  _meta: EntryMeta;
  _path: string | null;
  title: string | null;
  skuId: string | null;
  price: number | string | null;
  description: string | null;
  category: string | null;
  image: MediaFile | null;
  quantity: number | null;
  active: boolean;
  releasedOn: string | null;
  layout: CatalogProductLayoutChoice;
}

export interface CatalogProductInput {
  title?: string | null;
  skuId?: string | null;
  price?: number | string | null;
  description?: string | null;
  category?: string | null;
  image?: string | null;
  quantity?: number | null;
  active?: boolean | null;
  releasedOn?: string | null;
  layout?: CatalogProductLayoutChoiceInput | null;
}

/** One product's picture, name and price. */
export interface CatalogProductCard {
  _type: 'catalog.productCard';
  _key?: string;
  modifiers: SystemModifier[];
  product: Reference<CatalogProduct> | null;
  badge: string | null;
  layout: CatalogProductCardLayoutChoice;
}

export interface CatalogProductCardInput {
  modifiers?: SystemModifierInput[] | null;
  product?: string | null;
  badge?: string | null;
  layout?: CatalogProductCardLayoutChoiceInput | null;
  _key?: string;
}

export interface FacilitiesEquipment {
  _type: 'facilities.equipment';
  id: string;
  _title: string | null;
  _meta: EntryMeta;
  name: string | null;
  tag: string | null;
  kind: FacilitiesEquipmentKind;
  status: FacilitiesEquipmentStatus;
  location: Reference<FacilitiesLocation> | null;
  supplier: Reference<FacilitiesSupplier> | null;
  price: number | string | null;
  purchasedOn: string | null;
  inspectedOn: string | null;
  notes: string | null;
}

export interface FacilitiesEquipmentInput {
  name?: string | null;
  tag?: string | null;
  kind?: FacilitiesEquipmentKind | null;
  status?: FacilitiesEquipmentStatus | null;
  location?: string | null;
  supplier?: string | null;
  price?: number | string | null;
  purchasedOn?: string | null;
  inspectedOn?: string | null;
  notes?: string | null;
}

export interface FacilitiesAssignment {
  _type: 'facilities.assignment';
  _key?: string;
  location: Reference<FacilitiesLocation> | null;
}

export interface FacilitiesAssignmentInput {
  location?: string | null;
  _key?: string;
}

export interface FacilitiesMaintenance {
  _type: 'facilities.maintenance';
  id: string;
  _title: string | null;
  _meta: EntryMeta;
  task: string | null;
  equipment: Reference<FacilitiesEquipment> | null;
  dueOn: string | null;
  done: boolean;
}

export interface FacilitiesMaintenanceInput {
  task?: string | null;
  equipment?: string | null;
  dueOn?: string | null;
  done?: boolean | null;
}

export interface FacilitiesMaintenanceRequest {
  _type: 'facilities.maintenance-request';
  _key?: string;
  dueOn: string | null;
  task: string | null;
}

export interface FacilitiesMaintenanceRequestInput {
  dueOn?: string | null;
  task?: string | null;
  _key?: string;
}

export interface FacilitiesLocation {
  _type: 'facilities.location';
  id: string;
  _title: string | null;
  _meta: EntryMeta;
  name: string | null;
  kind: FacilitiesLocationKind;
  parent: Reference<FacilitiesLocation> | null;
  department: Reference<FacilitiesDepartment> | null;
  capacity: number | null;
  colour: string | null;
  footprint: FacilitiesFootprint | null;
  notes: string | null;
}

export interface FacilitiesLocationInput {
  name?: string | null;
  kind?: FacilitiesLocationKind | null;
  parent?: string | null;
  department?: string | null;
  capacity?: number | null;
  colour?: string | null;
  footprint?: FacilitiesFootprintInput | null;
  notes?: string | null;
}

export interface FacilitiesFootprint {
  _type: 'facilities.footprint';
  _key?: string;
  x: number | string;
  y: number | string;
  width: number | string;
  depth: number | string;
}

export interface FacilitiesFootprintInput {
  x?: number | string | null;
  y?: number | string | null;
  width?: number | string | null;
  depth?: number | string | null;
  _key?: string;
}

export interface FacilitiesDepartment {
  _type: 'facilities.department';
  id: string;
  _title: string | null;
  _meta: EntryMeta;
  name: string | null;
  costCentre: string | null;
  notes: string | null;
}

export interface FacilitiesDepartmentInput {
  name?: string | null;
  costCentre?: string | null;
  notes?: string | null;
}

export interface FacilitiesStaffForm {
  _type: 'facilities.staff-form';
  _key?: string;
  firstName: string | null;
  lastName: string | null;
  email: string | null;
  phone: string | null;
  department: Reference<FacilitiesDepartment> | null;
  location: Reference<FacilitiesLocation> | null;
  permits: FacilitiesPermit[];
  hasLeft: boolean;
}

export interface FacilitiesStaffFormInput {
  firstName?: string | null;
  lastName?: string | null;
  email?: string | null;
  phone?: string | null;
  department?: string | null;
  location?: string | null;
  permits?: FacilitiesPermit[] | null;
  hasLeft?: boolean | null;
  _key?: string;
}

export interface FacilitiesStaff {
  _type: 'facilities.staff';
  id: string;
  _title: string | null;
  _meta: EntryMeta;
  name: string | null;
  email: string | null;
  phone: string | null;
  department: Reference<FacilitiesDepartment> | null;
  location: Reference<FacilitiesLocation> | null;
  permits: FacilitiesPermit[];
  active: boolean;
}

export interface FacilitiesStaffInput {
  name?: string | null;
  email?: string | null;
  phone?: string | null;
  department?: string | null;
  location?: string | null;
  permits?: FacilitiesPermit[] | null;
  active?: boolean | null;
}

export interface FacilitiesSupplier {
  _type: 'facilities.supplier';
  id: string;
  _title: string | null;
  _meta: EntryMeta;
  name: string | null;
  city: string | null;
  email: string | null;
  leadTime: number | null;
  preferred: boolean;
  notes: string | null;
}

export interface FacilitiesSupplierInput {
  name?: string | null;
  city?: string | null;
  email?: string | null;
  leadTime?: number | null;
  preferred?: boolean | null;
  notes?: string | null;
}

/** Requests for a loan. */
export interface LendingApplication {
  _type: 'lending.application';
  id: string;
  _title: string | null;
  _meta: EntryMeta;
  loanType: LendingLoanType | null;
  loanAmount: number | string | null;
  loanTerm: number | null;
  loanPurpose: string | null;
  propertyValue: number | string | null;
  initialPayment: number | string | null;
  carModel: string | null;
  carPrice: number | string | null;
  interestRate: number | string | null;
  monthlyPayment: number | string | null;
  firstName: string | null;
  lastName: string | null;
  fullName: string | null;
  birthDate: string | null;
  age: number | null;
  passport: LendingPassport | null;
  inn: string | null;
  snils: string | null;
  email: string | null;
  phone: string | null;
  registrationAddress: LendingAddress | null;
  sameAsRegistration: boolean;
  residenceAddress: LendingAddress | null;
  employmentStatus: LendingEmployment | null;
  companyName: string | null;
  monthsInJob: number | null;
  businessType: string | null;
  monthlyIncome: number | string | null;
  additionalIncome: number | string | null;
  totalIncome: number | string | null;
  hasProperty: boolean;
  properties: LendingOwnedProperty[];
  existingLoans: LendingExistingLoan[];
  hasCoBorrower: boolean;
  coBorrowers: LendingCoBorrower[];
  coBorrowersIncome: number | string | null;
  agreeTerms: boolean;
}

export interface LendingApplicationInput {
  loanType?: LendingLoanType | null;
  loanAmount?: number | string | null;
  loanTerm?: number | null;
  loanPurpose?: string | null;
  propertyValue?: number | string | null;
  initialPayment?: number | string | null;
  carModel?: string | null;
  carPrice?: number | string | null;
  interestRate?: number | string | null;
  monthlyPayment?: number | string | null;
  firstName?: string | null;
  lastName?: string | null;
  fullName?: string | null;
  birthDate?: string | null;
  age?: number | null;
  passport?: LendingPassportInput | null;
  inn?: string | null;
  snils?: string | null;
  email?: string | null;
  phone?: string | null;
  registrationAddress?: LendingAddressInput | null;
  sameAsRegistration?: boolean | null;
  residenceAddress?: LendingAddressInput | null;
  employmentStatus?: LendingEmployment | null;
  companyName?: string | null;
  monthsInJob?: number | null;
  businessType?: string | null;
  monthlyIncome?: number | string | null;
  additionalIncome?: number | string | null;
  totalIncome?: number | string | null;
  hasProperty?: boolean | null;
  properties?: LendingOwnedPropertyInput[] | null;
  existingLoans?: LendingExistingLoanInput[] | null;
  hasCoBorrower?: boolean | null;
  coBorrowers?: LendingCoBorrowerInput[] | null;
  coBorrowersIncome?: number | string | null;
  agreeTerms?: boolean | null;
}

export interface LendingPassport {
  _type: 'lending.passport';
  _key?: string;
  series: string | null;
  number: string | null;
  issuedOn: string | null;
}

export interface LendingPassportInput {
  series?: string | null;
  number?: string | null;
  issuedOn?: string | null;
  _key?: string;
}

export interface LendingAddress {
  _type: 'lending.address';
  _key?: string;
  street: string | null;
  postalCode: string | null;
  city: string | null;
}

export interface LendingAddressInput {
  street?: string | null;
  postalCode?: string | null;
  city?: string | null;
  _key?: string;
}

export interface LendingOwnedProperty {
  _type: 'lending.ownedProperty';
  _key?: string;
  kind: LendingPropertyKind | null;
  estimatedValue: number | string | null;
}

export interface LendingOwnedPropertyInput {
  kind?: LendingPropertyKind | null;
  estimatedValue?: number | string | null;
  _key?: string;
}

export interface LendingExistingLoan {
  _type: 'lending.existingLoan';
  _key?: string;
  bank: string | null;
  amount: number | string | null;
  remainingAmount: number | string | null;
}

export interface LendingExistingLoanInput {
  bank?: string | null;
  amount?: number | string | null;
  remainingAmount?: number | string | null;
  _key?: string;
}

export interface LendingCoBorrower {
  _type: 'lending.coBorrower';
  _key?: string;
  fullName: string | null;
  email: string | null;
  phone: string | null;
  monthlyIncome: number | string | null;
}

export interface LendingCoBorrowerInput {
  fullName?: string | null;
  email?: string | null;
  phone?: string | null;
  monthlyIncome?: number | string | null;
  _key?: string;
}

/** A banner that asks for the next step. */
export interface MarketingCallToAction {
  _type: 'marketing.callToAction';
  _key?: string;
  modifiers: SystemModifier[];
  eyebrow: string | null;
  title: string | null;
  description: string | null;
  image: MediaFile | null;
  buttons: SystemButton[];
  layout: MarketingCallToActionLayoutChoice;
}

export interface MarketingCallToActionInput {
  modifiers?: SystemModifierInput[] | null;
  eyebrow?: string | null;
  title?: string | null;
  description?: string | null;
  image?: string | null;
  buttons?: SystemButtonInput[] | null;
  layout?: MarketingCallToActionLayoutChoiceInput | null;
  _key?: string;
}

/** Questions that open to show their answers. */
export interface MarketingFaq {
  _type: 'marketing.faq';
  _key?: string;
  modifiers: SystemModifier[];
  eyebrow: string | null;
  title: string | null;
  description: string | null;
  questions: MarketingQuestion[];
  layout: MarketingFaqLayoutChoice;
}

export interface MarketingFaqInput {
  modifiers?: SystemModifierInput[] | null;
  eyebrow?: string | null;
  title?: string | null;
  description?: string | null;
  questions?: MarketingQuestionInput[] | null;
  layout?: MarketingFaqLayoutChoiceInput | null;
  _key?: string;
}

export interface MarketingQuestion {
  _type: 'marketing.question';
  _key?: string;
  title: string | null;
  answer: string | null;
}

export interface MarketingQuestionInput {
  title?: string | null;
  answer?: string | null;
  _key?: string;
}

/** Selling points, each with a symbol. */
export interface MarketingFeatureGrid {
  _type: 'marketing.featureGrid';
  _key?: string;
  modifiers: SystemModifier[];
  eyebrow: string | null;
  title: string | null;
  description: string | null;
  points: MarketingSellingPoint[];
  layout: MarketingFeatureGridLayoutChoice;
}

export interface MarketingFeatureGridInput {
  modifiers?: SystemModifierInput[] | null;
  eyebrow?: string | null;
  title?: string | null;
  description?: string | null;
  points?: MarketingSellingPointInput[] | null;
  layout?: MarketingFeatureGridLayoutChoiceInput | null;
  _key?: string;
}

export interface MarketingSellingPoint {
  _type: 'marketing.sellingPoint';
  _key?: string;
  title: string | null;
  description: string | null;
  symbol: MarketingSymbol;
}

export interface MarketingSellingPointInput {
  title?: string | null;
  description?: string | null;
  symbol?: MarketingSymbol | null;
  _key?: string;
}

/** Lists of links, and the small print. */
export interface MarketingFooter {
  _type: 'marketing.footer';
  _key?: string;
  modifiers: SystemModifier[];
  title: string | null;
  logo: MediaFile | null;
  description: string | null;
  menus: MarketingMenu[];
  smallPrint: string | null;
}

export interface MarketingFooterInput {
  modifiers?: SystemModifierInput[] | null;
  title?: string | null;
  logo?: string | null;
  description?: string | null;
  menus?: MarketingMenuInput[] | null;
  smallPrint?: string | null;
  _key?: string;
}

export interface MarketingMenu {
  _type: 'marketing.menu';
  _key?: string;
  title: string | null;
  links: SystemButton[];
}

export interface MarketingMenuInput {
  title?: string | null;
  links?: SystemButtonInput[] | null;
  _key?: string;
}

/** The site's name and menu. */
export interface MarketingHeader {
  _type: 'marketing.header';
  _key?: string;
  modifiers: SystemModifier[];
  title: string | null;
  logo: MediaFile | null;
  links: SystemButton[];
  buttons: SystemButton[];
  themeSwitch: boolean;
}

export interface MarketingHeaderInput {
  modifiers?: SystemModifierInput[] | null;
  title?: string | null;
  logo?: string | null;
  links?: SystemButtonInput[] | null;
  buttons?: SystemButtonInput[] | null;
  themeSwitch?: boolean | null;
  _key?: string;
}

/** A page's main heading, with a picture and buttons. */
export interface MarketingHero {
  _type: 'marketing.hero';
  _key?: string;
  modifiers: SystemModifier[];
  eyebrow: string | null;
  title: string | null;
  description: string | null;
  image: MediaFile | null;
  buttons: SystemButton[];
  layout: MarketingHeroLayoutChoice;
}

export interface MarketingHeroInput {
  modifiers?: SystemModifierInput[] | null;
  eyebrow?: string | null;
  title?: string | null;
  description?: string | null;
  image?: string | null;
  buttons?: SystemButtonInput[] | null;
  layout?: MarketingHeroLayoutChoiceInput | null;
  _key?: string;
}

/** A row of customers or partners. */
export interface MarketingLogos {
  _type: 'marketing.logos';
  _key?: string;
  modifiers: SystemModifier[];
  title: string | null;
  brands: MarketingBrand[];
}

export interface MarketingLogosInput {
  modifiers?: SystemModifierInput[] | null;
  title?: string | null;
  brands?: MarketingBrandInput[] | null;
  _key?: string;
}

export interface MarketingBrand {
  _type: 'marketing.brand';
  _key?: string;
  name: string | null;
  logo: MediaFile | null;
}

export interface MarketingBrandInput {
  name?: string | null;
  logo?: string | null;
  _key?: string;
}

/** Asks visitors for their email address. */
export interface MarketingNewsletterSignup {
  _type: 'marketing.newsletterSignup';
  _key?: string;
  modifiers: SystemModifier[];
  eyebrow: string | null;
  title: string | null;
  description: string | null;
  form: string | null;
  smallPrint: string | null;
}

export interface MarketingNewsletterSignupInput {
  modifiers?: SystemModifierInput[] | null;
  eyebrow?: string | null;
  title?: string | null;
  description?: string | null;
  form?: string | null;
  smallPrint?: string | null;
  _key?: string;
}

/** Plans and their prices, side by side. */
export interface MarketingPricing {
  _type: 'marketing.pricing';
  _key?: string;
  modifiers: SystemModifier[];
  eyebrow: string | null;
  title: string | null;
  description: string | null;
  plans: MarketingPlan[];
}

export interface MarketingPricingInput {
  modifiers?: SystemModifierInput[] | null;
  eyebrow?: string | null;
  title?: string | null;
  description?: string | null;
  plans?: MarketingPlanInput[] | null;
  _key?: string;
}

export interface MarketingPlan {
  _type: 'marketing.plan';
  _key?: string;
  title: string | null;
  description: string | null;
  price: number | string | null;
  period: string | null;
  benefits: string[];
  badge: string | null;
  buttons: SystemButton[];
}

export interface MarketingPlanInput {
  title?: string | null;
  description?: string | null;
  price?: number | string | null;
  period?: string | null;
  benefits?: string[] | null;
  badge?: string | null;
  buttons?: SystemButtonInput[] | null;
  _key?: string;
}

/** A few numbers, set large. */
export interface MarketingStatistics {
  _type: 'marketing.statistics';
  _key?: string;
  modifiers: SystemModifier[];
  eyebrow: string | null;
  title: string | null;
  description: string | null;
  figures: MarketingFigure[];
  layout: MarketingStatisticsLayoutChoice;
}

export interface MarketingStatisticsInput {
  modifiers?: SystemModifierInput[] | null;
  eyebrow?: string | null;
  title?: string | null;
  description?: string | null;
  figures?: MarketingFigureInput[] | null;
  layout?: MarketingStatisticsLayoutChoiceInput | null;
  _key?: string;
}

export interface MarketingFigure {
  _type: 'marketing.figure';
  _key?: string;
  label: string | null;
  value: string | null;
}

export interface MarketingFigureInput {
  label?: string | null;
  value?: string | null;
  _key?: string;
}

/** What customers say. */
export interface MarketingTestimonials {
  _type: 'marketing.testimonials';
  _key?: string;
  modifiers: SystemModifier[];
  eyebrow: string | null;
  title: string | null;
  description: string | null;
  quotes: MarketingQuote[];
  layout: MarketingTestimonialsLayoutChoice;
}

export interface MarketingTestimonialsInput {
  modifiers?: SystemModifierInput[] | null;
  eyebrow?: string | null;
  title?: string | null;
  description?: string | null;
  quotes?: MarketingQuoteInput[] | null;
  layout?: MarketingTestimonialsLayoutChoiceInput | null;
  _key?: string;
}

export interface MarketingQuote {
  _type: 'marketing.quote';
  _key?: string;
  source: string | null;
  detail: string | null;
  text: string | null;
}

export interface MarketingQuoteInput {
  source?: string | null;
  detail?: string | null;
  text?: string | null;
  _key?: string;
}

/** The words beside the picture. */
export interface MarketingLayoutSplit {
  _type: 'marketing.layout.split';
  _key?: string;
  imageSide: SystemSide;
}

export interface MarketingLayoutSplitInput {
  imageSide?: SystemSide | null;
  _key?: string;
}

/** Everything down the middle. */
export interface MarketingLayoutCentered {
  _type: 'marketing.layout.centered';
  _key?: string;
}

export interface MarketingLayoutCenteredInput {
  _key?: string;
}

/** The heading above columns. */
export interface MarketingLayoutColumns {
  _type: 'marketing.layout.columns';
  _key?: string;
  columns: number;
}

export interface MarketingLayoutColumnsInput {
  columns?: number | null;
  _key?: string;
}

/** The heading beside the rest. */
export interface MarketingLayoutSideHeading {
  _type: 'marketing.layout.sideHeading';
  _key?: string;
}

export interface MarketingLayoutSideHeadingInput {
  _key?: string;
}

/** The post as a banner across the page. */
export interface MarketingLayoutSpotlight {
  _type: 'marketing.layout.spotlight';
  _key?: string;
  eyebrow: string | null;
  imageSide: SystemSide;
}

export interface MarketingLayoutSpotlightInput {
  eyebrow?: string | null;
  imageSide?: SystemSide | null;
  _key?: string;
}

export interface MarketingNewsletter {
  _type: 'marketing.newsletter';
  id: string;
  _title: string | null;
  _meta: EntryMeta;
  email: string | null;
}

export interface MarketingNewsletterInput {
  email?: string | null;
}

/** Images and other files. */
export interface MediaFile {
  _type: 'media.file';
  id: string;
  _title: string | null;
  _meta: EntryMeta;
  url: string;
  name: string | null;
  alt: string | null;
  folder: Link | null;
  focalX: number | null;
  focalY: number | null;
  contentType: string | null;
  size: number | string;
  width: number | null;
  height: number | null;
  blur: string | null;
  key: string | null;
}

export interface MediaFileInput {
  name?: string | null;
  alt?: string | null;
  folder?: string | null;
  focalX?: number | null;
  focalY?: number | null;
  contentType?: string | null;
  size?: number | string | null;
  width?: number | null;
  height?: number | null;
  blur?: string | null;
  key?: string | null;
}

/** The folders of the media library. */
export interface MediaFolder {
  _type: 'media.folder';
  id: string;
  _title: string | null;
  _meta: EntryMeta;
  name: string | null;
  parent: Reference<MediaFolder> | null;
}

export interface MediaFolderInput {
  name?: string | null;
  parent?: string | null;
}

export type SystemAction =
  | SystemActionToast
  | SystemActionAlert
  | SystemActionDelay
  | SystemActionRefresh
  | SystemActionToggleTheme
  | SystemActionNavigate
  | SystemActionBack
  | SystemActionOpenUrl
  | SystemActionDialog
  | SystemActionDrawer
  | SystemActionConditional;

export type SystemActionInput =
  | { _key?: string; systemActionToast: SystemActionToastInput }
  | { _key?: string; systemActionAlert: SystemActionAlertInput }
  | { _key?: string; systemActionDelay: SystemActionDelayInput }
  | { _key?: string; systemActionRefresh: SystemActionRefreshInput }
  | { _key?: string; systemActionToggleTheme: SystemActionToggleThemeInput }
  | { _key?: string; systemActionNavigate: SystemActionNavigateInput }
  | { _key?: string; systemActionBack: SystemActionBackInput }
  | { _key?: string; systemActionOpenUrl: SystemActionOpenUrlInput }
  | { _key?: string; systemActionDialog: SystemActionDialogInput }
  | { _key?: string; systemActionDrawer: SystemActionDrawerInput }
  | { _key?: string; systemActionConditional: SystemActionConditionalInput }
  | { _key: string };

export type SystemNoticeTone =
  | 'INFO'
  | 'SUCCESS'
  | 'WARNING';

export type SystemSide =
  | 'END'
  | 'START';

export type SystemModifier =
  | SystemModifierTheme;

export type SystemItem =
  | SystemConditional
  | SystemAccordion
  | SystemCard
  | SystemDocumentView
  | SystemDocumentList
  | SystemForm
  | SystemRemoteContent
  | SystemGroup
  | SystemText
  | SystemDivider
  | SystemVideo
  | BlogPostGroup
  | BlogPostSummary
  | CatalogProductCard
  | MarketingCallToAction
  | MarketingFaq
  | MarketingFeatureGrid
  | MarketingFooter
  | MarketingHeader
  | MarketingHero
  | MarketingLogos
  | MarketingNewsletterSignup
  | MarketingPricing
  | MarketingStatistics
  | MarketingTestimonials;

export type SystemModifierInput =
  | { _key?: string; systemModifierTheme: SystemModifierThemeInput }
  | { _key: string };

export type SystemItemInput =
  | { _key?: string; systemConditional: SystemConditionalInput }
  | { _key?: string; systemAccordion: SystemAccordionInput }
  | { _key?: string; systemCard: SystemCardInput }
  | { _key?: string; systemDocumentView: SystemDocumentViewInput }
  | { _key?: string; systemDocumentList: SystemDocumentListInput }
  | { _key?: string; systemForm: SystemFormInput }
  | { _key?: string; systemRemoteContent: SystemRemoteContentInput }
  | { _key?: string; systemGroup: SystemGroupInput }
  | { _key?: string; systemText: SystemTextInput }
  | { _key?: string; systemDivider: SystemDividerInput }
  | { _key?: string; systemVideo: SystemVideoInput }
  | { _key?: string; blogPostGroup: BlogPostGroupInput }
  | { _key?: string; blogPostSummary: BlogPostSummaryInput }
  | { _key?: string; catalogProductCard: CatalogProductCardInput }
  | { _key?: string; marketingCallToAction: MarketingCallToActionInput }
  | { _key?: string; marketingFaq: MarketingFaqInput }
  | { _key?: string; marketingFeatureGrid: MarketingFeatureGridInput }
  | { _key?: string; marketingFooter: MarketingFooterInput }
  | { _key?: string; marketingHeader: MarketingHeaderInput }
  | { _key?: string; marketingHero: MarketingHeroInput }
  | { _key?: string; marketingLogos: MarketingLogosInput }
  | { _key?: string; marketingNewsletterSignup: MarketingNewsletterSignupInput }
  | { _key?: string; marketingPricing: MarketingPricingInput }
  | { _key?: string; marketingStatistics: MarketingStatisticsInput }
  | { _key?: string; marketingTestimonials: MarketingTestimonialsInput }
  | { _key: string };

export type SystemCondition =
  | SystemConditionConstant
  | SystemConditionFeatureFlag
  | SystemConditionSignedIn
  | SystemConditionTheme
  | SystemConditionScreenSize
  | SystemConditionPlatform;

export type SystemConditionInput =
  | { _key?: string; systemConditionConstant: SystemConditionConstantInput }
  | { _key?: string; systemConditionFeatureFlag: SystemConditionFeatureFlagInput }
  | { _key?: string; systemConditionSignedIn: SystemConditionSignedInInput }
  | { _key?: string; systemConditionTheme: SystemConditionThemeInput }
  | { _key?: string; systemConditionScreenSize: SystemConditionScreenSizeInput }
  | { _key?: string; systemConditionPlatform: SystemConditionPlatformInput }
  | { _key: string };

export type Layout =
  | SystemLayoutConditional
  | SystemLayoutStacked
  | SystemLayoutSideBySide
  | SystemLayoutList
  | SystemLayoutGrid
  | SystemLayoutCarousel
  | SystemLayoutPage
  | SystemLayoutSidebar
  | BlogLayoutArticle
  | BlogLayoutCard
  | BlogLayoutRow
  | BlogLayoutCards
  | BlogLayoutMagazine
  | CatalogLayoutDetail
  | CatalogLayoutTile
  | CatalogLayoutCompact
  | MarketingLayoutSplit
  | MarketingLayoutCentered
  | MarketingLayoutColumns
  | MarketingLayoutSideHeading
  | MarketingLayoutSpotlight;

export type LayoutInput =
  | { _key?: string; systemLayoutConditional: SystemLayoutConditionalInput }
  | { _key?: string; systemLayoutStacked: SystemLayoutStackedInput }
  | { _key?: string; systemLayoutSideBySide: SystemLayoutSideBySideInput }
  | { _key?: string; systemLayoutList: SystemLayoutListInput }
  | { _key?: string; systemLayoutGrid: SystemLayoutGridInput }
  | { _key?: string; systemLayoutCarousel: SystemLayoutCarouselInput }
  | { _key?: string; systemLayoutPage: SystemLayoutPageInput }
  | { _key?: string; systemLayoutSidebar: SystemLayoutSidebarInput }
  | { _key?: string; blogLayoutArticle: BlogLayoutArticleInput }
  | { _key?: string; blogLayoutCard: BlogLayoutCardInput }
  | { _key?: string; blogLayoutRow: BlogLayoutRowInput }
  | { _key?: string; blogLayoutCards: BlogLayoutCardsInput }
  | { _key?: string; blogLayoutMagazine: BlogLayoutMagazineInput }
  | { _key?: string; catalogLayoutDetail: CatalogLayoutDetailInput }
  | { _key?: string; catalogLayoutTile: CatalogLayoutTileInput }
  | { _key?: string; catalogLayoutCompact: CatalogLayoutCompactInput }
  | { _key?: string; marketingLayoutSplit: MarketingLayoutSplitInput }
  | { _key?: string; marketingLayoutCentered: MarketingLayoutCenteredInput }
  | { _key?: string; marketingLayoutColumns: MarketingLayoutColumnsInput }
  | { _key?: string; marketingLayoutSideHeading: MarketingLayoutSideHeadingInput }
  | { _key?: string; marketingLayoutSpotlight: MarketingLayoutSpotlightInput }
  | { _key: string };

export type SystemTheme =
  | 'LIGHT'
  | 'DARK';

export type SystemScreenSize =
  | 'SMALL'
  | 'MEDIUM'
  | 'LARGE';

export type SystemVisitorPlatform =
  | 'ANDROID'
  | 'IOS'
  | 'LINUX'
  | 'MACOS'
  | 'WINDOWS';

export type SystemCardLayoutChoice =
  | SystemLayoutConditional
  | SystemLayoutStacked
  | SystemLayoutSideBySide;

export type SystemCardLayoutChoiceInput =
  | { _key?: string; systemLayoutConditional: SystemLayoutConditionalInput }
  | { _key?: string; systemLayoutStacked: SystemLayoutStackedInput }
  | { _key?: string; systemLayoutSideBySide: SystemLayoutSideBySideInput }
  | { _key: string };

export type SystemDocumentListLayoutChoice =
  | SystemLayoutConditional
  | SystemLayoutList
  | SystemLayoutGrid
  | SystemLayoutCarousel;

export type SystemDocumentListLayoutChoiceInput =
  | { _key?: string; systemLayoutConditional: SystemLayoutConditionalInput }
  | { _key?: string; systemLayoutList: SystemLayoutListInput }
  | { _key?: string; systemLayoutGrid: SystemLayoutGridInput }
  | { _key?: string; systemLayoutCarousel: SystemLayoutCarouselInput }
  | { _key: string };

export type SystemGroupLayoutChoice =
  | SystemLayoutConditional
  | SystemLayoutList
  | SystemLayoutGrid
  | SystemLayoutCarousel;

export type SystemGroupLayoutChoiceInput =
  | { _key?: string; systemLayoutConditional: SystemLayoutConditionalInput }
  | { _key?: string; systemLayoutList: SystemLayoutListInput }
  | { _key?: string; systemLayoutGrid: SystemLayoutGridInput }
  | { _key?: string; systemLayoutCarousel: SystemLayoutCarouselInput }
  | { _key: string };

export type SystemRouteKind =
  | 'PAGE'
  | 'DIALOG';

export type SystemRouteLayoutChoice =
  | SystemLayoutConditional
  | SystemLayoutPage
  | SystemLayoutSidebar;

export type SystemRouteLayoutChoiceInput =
  | { _key?: string; systemLayoutConditional: SystemLayoutConditionalInput }
  | { _key?: string; systemLayoutPage: SystemLayoutPageInput }
  | { _key?: string; systemLayoutSidebar: SystemLayoutSidebarInput }
  | { _key: string };

export type SystemPageWidth =
  | 'WIDE'
  | 'NARROW';

export type BlogPostLayoutChoice =
  | SystemLayoutConditional
  | BlogLayoutArticle
  | BlogLayoutCard
  | BlogLayoutRow;

export type BlogPostLayoutChoiceInput =
  | { _key?: string; systemLayoutConditional: SystemLayoutConditionalInput }
  | { _key?: string; blogLayoutArticle: BlogLayoutArticleInput }
  | { _key?: string; blogLayoutCard: BlogLayoutCardInput }
  | { _key?: string; blogLayoutRow: BlogLayoutRowInput }
  | { _key: string };

export type BlogPostGroupLayoutChoice =
  | SystemLayoutConditional
  | BlogLayoutCards
  | BlogLayoutMagazine;

export type BlogPostGroupLayoutChoiceInput =
  | { _key?: string; systemLayoutConditional: SystemLayoutConditionalInput }
  | { _key?: string; blogLayoutCards: BlogLayoutCardsInput }
  | { _key?: string; blogLayoutMagazine: BlogLayoutMagazineInput }
  | { _key: string };

export type BlogPostSummaryLayoutChoice =
  | SystemLayoutConditional
  | BlogLayoutCard
  | BlogLayoutRow
  | MarketingLayoutSpotlight;

export type BlogPostSummaryLayoutChoiceInput =
  | { _key?: string; systemLayoutConditional: SystemLayoutConditionalInput }
  | { _key?: string; blogLayoutCard: BlogLayoutCardInput }
  | { _key?: string; blogLayoutRow: BlogLayoutRowInput }
  | { _key?: string; marketingLayoutSpotlight: MarketingLayoutSpotlightInput }
  | { _key: string };

export type CatalogProductLayoutChoice =
  | SystemLayoutConditional
  | CatalogLayoutDetail
  | CatalogLayoutTile
  | CatalogLayoutCompact;

export type CatalogProductLayoutChoiceInput =
  | { _key?: string; systemLayoutConditional: SystemLayoutConditionalInput }
  | { _key?: string; catalogLayoutDetail: CatalogLayoutDetailInput }
  | { _key?: string; catalogLayoutTile: CatalogLayoutTileInput }
  | { _key?: string; catalogLayoutCompact: CatalogLayoutCompactInput }
  | { _key: string };

export type CatalogProductCardLayoutChoice =
  | SystemLayoutConditional
  | CatalogLayoutTile
  | CatalogLayoutCompact;

export type CatalogProductCardLayoutChoiceInput =
  | { _key?: string; systemLayoutConditional: SystemLayoutConditionalInput }
  | { _key?: string; catalogLayoutTile: CatalogLayoutTileInput }
  | { _key?: string; catalogLayoutCompact: CatalogLayoutCompactInput }
  | { _key: string };

export type FacilitiesEquipmentKind =
  | 'INSTRUMENT'
  | 'MACHINE'
  | 'COMPUTER'
  | 'CLIMATE';

export type FacilitiesEquipmentStatus =
  | 'OPERATIONAL'
  | 'MAINTENANCE'
  | 'OUT_OF_ORDER'
  | 'RETIRED';

export type FacilitiesLocationKind =
  | 'SITE'
  | 'BUILDING'
  | 'FLOOR'
  | 'ROOM';

export type FacilitiesPermit =
  | 'LABORATORY'
  | 'WORKSHOP'
  | 'SERVER_ROOM'
  | 'AFTER_HOURS';

export type LendingLoanType =
  | 'consumer'
  | 'mortgage'
  | 'car';

export type LendingEmployment =
  | 'employed'
  | 'selfEmployed'
  | 'retired'
  | 'unemployed';

export type LendingPropertyKind =
  | 'APARTMENT'
  | 'HOUSE'
  | 'LAND'
  | 'VEHICLE';

export type MarketingCallToActionLayoutChoice =
  | SystemLayoutConditional
  | MarketingLayoutSplit
  | MarketingLayoutCentered;

export type MarketingCallToActionLayoutChoiceInput =
  | { _key?: string; systemLayoutConditional: SystemLayoutConditionalInput }
  | { _key?: string; marketingLayoutSplit: MarketingLayoutSplitInput }
  | { _key?: string; marketingLayoutCentered: MarketingLayoutCenteredInput }
  | { _key: string };

export type MarketingFaqLayoutChoice =
  | SystemLayoutConditional
  | MarketingLayoutCentered
  | MarketingLayoutSideHeading;

export type MarketingFaqLayoutChoiceInput =
  | { _key?: string; systemLayoutConditional: SystemLayoutConditionalInput }
  | { _key?: string; marketingLayoutCentered: MarketingLayoutCenteredInput }
  | { _key?: string; marketingLayoutSideHeading: MarketingLayoutSideHeadingInput }
  | { _key: string };

export type MarketingFeatureGridLayoutChoice =
  | SystemLayoutConditional
  | MarketingLayoutColumns
  | MarketingLayoutSideHeading;

export type MarketingFeatureGridLayoutChoiceInput =
  | { _key?: string; systemLayoutConditional: SystemLayoutConditionalInput }
  | { _key?: string; marketingLayoutColumns: MarketingLayoutColumnsInput }
  | { _key?: string; marketingLayoutSideHeading: MarketingLayoutSideHeadingInput }
  | { _key: string };

export type MarketingSymbol =
  | 'CUP'
  | 'FLAME'
  | 'LEAF'
  | 'PARCEL'
  | 'CALENDAR'
  | 'SCALES';

export type MarketingHeroLayoutChoice =
  | SystemLayoutConditional
  | MarketingLayoutSplit
  | MarketingLayoutCentered;

export type MarketingHeroLayoutChoiceInput =
  | { _key?: string; systemLayoutConditional: SystemLayoutConditionalInput }
  | { _key?: string; marketingLayoutSplit: MarketingLayoutSplitInput }
  | { _key?: string; marketingLayoutCentered: MarketingLayoutCenteredInput }
  | { _key: string };

export type MarketingStatisticsLayoutChoice =
  | SystemLayoutConditional
  | MarketingLayoutCentered
  | MarketingLayoutSideHeading;

export type MarketingStatisticsLayoutChoiceInput =
  | { _key?: string; systemLayoutConditional: SystemLayoutConditionalInput }
  | { _key?: string; marketingLayoutCentered: MarketingLayoutCenteredInput }
  | { _key?: string; marketingLayoutSideHeading: MarketingLayoutSideHeadingInput }
  | { _key: string };

export type MarketingTestimonialsLayoutChoice =
  | SystemLayoutConditional
  | MarketingLayoutColumns
  | MarketingLayoutSideHeading;

export type MarketingTestimonialsLayoutChoiceInput =
  | { _key?: string; systemLayoutConditional: SystemLayoutConditionalInput }
  | { _key?: string; marketingLayoutColumns: MarketingLayoutColumnsInput }
  | { _key?: string; marketingLayoutSideHeading: MarketingLayoutSideHeadingInput }
  | { _key: string };

/** Each document type, by its name. */
export interface Documents {
  'system.route': SystemRoute;
  'system.category': SystemCategory;
  'system.section': SystemSection;
  'system.redirect': SystemRedirect;
  'blog.author': BlogAuthor;
  'blog.category': BlogCategory;
  'blog.post': BlogPost;
  'catalog.product': CatalogProduct;
  'facilities.equipment': FacilitiesEquipment;
  'facilities.maintenance': FacilitiesMaintenance;
  'facilities.location': FacilitiesLocation;
  'facilities.department': FacilitiesDepartment;
  'facilities.staff': FacilitiesStaff;
  'facilities.supplier': FacilitiesSupplier;
  'lending.application': LendingApplication;
  'marketing.newsletter': MarketingNewsletter;
  'media.file': MediaFile;
  'media.folder': MediaFolder;
}

/** Each object type, by its name. */
export interface Objects {
  'system.button': SystemButton;
  'system.action.toast': SystemActionToast;
  'system.action.alert': SystemActionAlert;
  'system.action.delay': SystemActionDelay;
  'system.action.refresh': SystemActionRefresh;
  'system.action.toggleTheme': SystemActionToggleTheme;
  'system.action.navigate': SystemActionNavigate;
  'system.action.back': SystemActionBack;
  'system.action.openUrl': SystemActionOpenUrl;
  'system.action.dialog': SystemActionDialog;
  'system.action.drawer': SystemActionDrawer;
  'system.conditional': SystemConditional;
  'system.itemCase': SystemItemCase;
  'system.layout.conditional': SystemLayoutConditional;
  'system.layoutCase': SystemLayoutCase;
  'system.action.conditional': SystemActionConditional;
  'system.actionCase': SystemActionCase;
  'system.condition.constant': SystemConditionConstant;
  'system.condition.featureFlag': SystemConditionFeatureFlag;
  'system.condition.signedIn': SystemConditionSignedIn;
  'system.condition.theme': SystemConditionTheme;
  'system.condition.screenSize': SystemConditionScreenSize;
  'system.condition.platform': SystemConditionPlatform;
  'system.accordion': SystemAccordion;
  'system.panel': SystemPanel;
  'system.card': SystemCard;
  'system.layout.stacked': SystemLayoutStacked;
  'system.layout.sideBySide': SystemLayoutSideBySide;
  'system.documentView': SystemDocumentView;
  'system.documentList': SystemDocumentList;
  'system.form': SystemForm;
  'system.remoteContent': SystemRemoteContent;
  'system.group': SystemGroup;
  'system.layout.list': SystemLayoutList;
  'system.layout.grid': SystemLayoutGrid;
  'system.layout.carousel': SystemLayoutCarousel;
  'system.text': SystemText;
  'system.divider': SystemDivider;
  'system.callout': SystemCallout;
  'system.video': SystemVideo;
  'system.modifier.theme': SystemModifierTheme;
  'system.region': SystemRegion;
  'system.routeCase': SystemRouteCase;
  'system.layout.page': SystemLayoutPage;
  'system.layout.sidebar': SystemLayoutSidebar;
  'system.routeMatch': SystemRouteMatch;
  'system.routeParameter': SystemRouteParameter;
  'blog.layout.article': BlogLayoutArticle;
  'blog.layout.card': BlogLayoutCard;
  'blog.layout.row': BlogLayoutRow;
  'blog.layout.cards': BlogLayoutCards;
  'blog.layout.magazine': BlogLayoutMagazine;
  'blog.postGroup': BlogPostGroup;
  'blog.postSummary': BlogPostSummary;
  'catalog.layout.detail': CatalogLayoutDetail;
  'catalog.layout.tile': CatalogLayoutTile;
  'catalog.layout.compact': CatalogLayoutCompact;
  'catalog.productCard': CatalogProductCard;
  'facilities.assignment': FacilitiesAssignment;
  'facilities.maintenance-request': FacilitiesMaintenanceRequest;
  'facilities.footprint': FacilitiesFootprint;
  'facilities.staff-form': FacilitiesStaffForm;
  'lending.passport': LendingPassport;
  'lending.address': LendingAddress;
  'lending.ownedProperty': LendingOwnedProperty;
  'lending.existingLoan': LendingExistingLoan;
  'lending.coBorrower': LendingCoBorrower;
  'marketing.callToAction': MarketingCallToAction;
  'marketing.faq': MarketingFaq;
  'marketing.question': MarketingQuestion;
  'marketing.featureGrid': MarketingFeatureGrid;
  'marketing.sellingPoint': MarketingSellingPoint;
  'marketing.footer': MarketingFooter;
  'marketing.menu': MarketingMenu;
  'marketing.header': MarketingHeader;
  'marketing.hero': MarketingHero;
  'marketing.logos': MarketingLogos;
  'marketing.brand': MarketingBrand;
  'marketing.newsletterSignup': MarketingNewsletterSignup;
  'marketing.pricing': MarketingPricing;
  'marketing.plan': MarketingPlan;
  'marketing.statistics': MarketingStatistics;
  'marketing.figure': MarketingFigure;
  'marketing.testimonials': MarketingTestimonials;
  'marketing.quote': MarketingQuote;
  'marketing.layout.split': MarketingLayoutSplit;
  'marketing.layout.centered': MarketingLayoutCentered;
  'marketing.layout.columns': MarketingLayoutColumns;
  'marketing.layout.sideHeading': MarketingLayoutSideHeading;
  'marketing.layout.spotlight': MarketingLayoutSpotlight;
}

/** The layouts of each type that has any. */
export interface Layouts {
  'system.card': SystemCardLayoutChoice;
  'system.documentList': SystemDocumentListLayoutChoice;
  'system.group': SystemGroupLayoutChoice;
  'system.route': SystemRouteLayoutChoice;
  'blog.post': BlogPostLayoutChoice;
  'blog.postGroup': BlogPostGroupLayoutChoice;
  'blog.postSummary': BlogPostSummaryLayoutChoice;
  'catalog.product': CatalogProductLayoutChoice;
  'catalog.productCard': CatalogProductCardLayoutChoice;
  'marketing.callToAction': MarketingCallToActionLayoutChoice;
  'marketing.faq': MarketingFaqLayoutChoice;
  'marketing.featureGrid': MarketingFeatureGridLayoutChoice;
  'marketing.hero': MarketingHeroLayoutChoice;
  'marketing.statistics': MarketingStatisticsLayoutChoice;
  'marketing.testimonials': MarketingTestimonialsLayoutChoice;
}

/** What each stand-alone form takes. */
export interface Forms {
  'lending.application': LendingApplicationInput;
  'marketing.newsletter': MarketingNewsletterInput;
}

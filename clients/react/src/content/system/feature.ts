import { systemLogic } from '@platform-cms/core/content';
import { defineFeature } from '../features';
import { SideBySideCard, StackedCard } from './cards';
import { type Documents, DocumentView, documentListLayouts, groupLayouts, viewQuery } from './collections';
import { Accordion, Callout, Conditional, Divider, FormItem, Section, Text, ThemeModifier } from './items';
import { RemoteContent } from './RemoteContent';
import { PageLayout, SidebarLayout } from './routes';
import { Video } from './Video';

/** Pages, and the items, actions and conditions that every site needs. */
export const systemFeature = defineFeature({
  ...systemLogic,
  types: {
    'system.route': {
      defaultLayout: 'system.layout.page',
      layouts: { 'system.layout.page': PageLayout, 'system.layout.sidebar': SidebarLayout },
    },
    'system.card': {
      defaultLayout: 'system.layout.stacked',
      layouts: { 'system.layout.stacked': StackedCard, 'system.layout.sideBySide': SideBySideCard },
    },
    'system.group': { defaultLayout: 'system.layout.list', layouts: groupLayouts },
    'system.documentList': {
      defaultLayout: 'system.layout.list',
      layouts: documentListLayouts,
      query: (list: Documents) => list.query,
    },
    'system.documentView': { component: DocumentView, query: viewQuery },
    'system.section': { component: Section },
    'system.conditional': { component: Conditional },
    'system.text': { component: Text },
    'system.divider': { component: Divider },
    'system.accordion': { component: Accordion },
    'system.video': { component: Video },
    'system.form': { component: FormItem },
    'system.remoteContent': { component: RemoteContent },
    'system.callout': { component: Callout },
  },
  modifiers: { 'system.modifier.theme': ThemeModifier },
});

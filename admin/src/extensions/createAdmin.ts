import type { Admin, Page, Variables } from '@platform-cms/admin';
import { useQuery } from '@tanstack/react-query';
import { graphql } from '../api/graphql';
import { queryClient } from '../api/queryClient';
import { changeContent, contentKey } from '../entries/entryApi';
import { language } from '../i18n/language';
import { modelQuery } from '../model/contentTypes';
import { type AdminRouter, openUrl, urlOf } from '../shell/addresses';
import { notifyFailure, notifySuccess } from '../ui/notify';
import { PlaceLink } from './PlaceLink';
import { plainValue } from './publicProps';
import { type Kind, type Match, registerComponent, registerPage } from './registry';
import './variables.css';

async function request<Data>(operation: string, variables?: Variables): Promise<Data> {
  const isMutation = /^\s*mutation\b/m.test(operation);
  const data = await (isMutation ? changeContent(operation, variables) : graphql(operation, variables));
  return plainValue(data) as Data;
}

function useModuleQuery<Data>(query: string, variables?: Variables) {
  const { data, error } = useQuery({
    queryKey: [contentKey, 'module', query, variables],
    queryFn: async ({ signal }) => plainValue(await graphql(query, variables, signal)) as Data,
  });
  return { data, error: error ?? undefined };
}

function addStyles(css: string) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets.push(sheet);
}

/** The sidebar draws these, outside any error boundary, and a module is plain JavaScript. */
function checkPage({ path, title, menu }: Page) {
  if (typeof path !== 'string' || !/^pages\/[^/]/.test(path)) {
    throw new TypeError(`A page's path must start with "pages/", but it is "${path}".`);
  }
  if (typeof title !== 'string') throw new TypeError(`The page ${path} needs a title.`);
  if (typeof (menu?.category ?? '') !== 'string') throw new TypeError(`The category of ${path} must be a text.`);
  if (menu && path.includes('/$')) throw new TypeError(`The page ${path} has parameters, so no menu can lead to it.`);
}

/** What the module at this place in the server's list is given. */
export function createAdmin(rank: number, router: AdminRouter): Admin {
  const forField = (kind: Kind) => (match: Match, component: unknown) => {
    const { type, renderer } = match;
    if (!type && !renderer) throw new TypeError('Say which fields this is for, as { type } or { renderer }.');
    registerComponent({ rank, kind, type, renderer, component });
  };
  const forRenderer = (kind: Kind) => (renderer: string, component: unknown) =>
    registerComponent({ rank, kind, renderer, component });

  return {
    addFieldEditor: forField('fieldEditor'),
    addCell: forField('cell'),
    addFilter: forField('filter'),
    addFormContainer: forRenderer('formContainer'),
    addListLayout: forRenderer('listLayout'),
    addDetailLayout: forRenderer('detailLayout'),
    addSection: forRenderer('section'),
    addCard: forRenderer('card'),
    addWidget: forRenderer('widget'),
    addDialog: forRenderer('dialog'),
    addPage(page) {
      checkPage(page);
      registerPage({ ...page, rank });
    },
    addStyles,

    language,
    graphql: request,
    useQuery: useModuleQuery,
    Link: PlaceLink,
    navigate(to) {
      const url = urlOf(to, queryClient.getQueryData(modelQuery.queryKey)?.contentTypes ?? []);
      if (url) openUrl(router, url);
    },
    toast(message, tone = 'success') {
      if (tone === 'danger') notifyFailure(new Error(message));
      else notifySuccess(String(message));
    },
  };
}

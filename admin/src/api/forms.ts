import { type FormDefinition, formatOf, loadForm } from '@platform-cms/core';
import { withAppearanceLast } from '../editors/blocks/appearance';
import { language, typingLocale } from '../i18n/language';
import { graphql } from './graphql';

/** For the `client` option of a form's store. */
export const formClient = { request: graphql };

/** A form with its texts in the admin's language, in which numbers and dates are typed as its user writes them. */
export async function loadAdminForm(name: string, scope?: 'INDEX' | 'ADD' | 'VIEW' | 'EDIT'): Promise<FormDefinition> {
  const form = await loadForm(formClient, name, { scope, locale: language });
  return { ...withAppearanceLast(form), format: formatOf(typingLocale) };
}

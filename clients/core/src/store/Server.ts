import type { Client } from '../client';
import type { Json, Option } from '../definition';
import type { FieldError } from '../errors';
import { sentMembers } from './data';
import type { LiveField } from './LiveField';
import type { Submission } from './types';

export interface OptionsPage {
  options: Option[];
  next: string | null;
}

const parameters = '$name: String!, $data: JSON!, $locale: String, $context: JSON';
const shared = 'name: $name, data: $data, locale: $locale, context: $context';
const entryParameters = '$id: ID, $contentLocale: String';
const entry = 'id: $id, contentLocale: $contentLocale';

/** The operations that one form needs. Each carries the form's present values. */
export class Server {
  constructor(
    private readonly client: Client,
    private readonly root: LiveField,
    private readonly entryId?: () => string | undefined,
  ) {}

  check(path: string, signal: AbortSignal) {
    const query = `query CheckField(${parameters}, ${entryParameters}, $paths: [String!]) {
      answer: validateForm(${shared}, ${entry}, paths: $paths, warnings: true) { path code message data warning check }
    }`;
    return this.ask<FieldError[]>(query, { ...this.entry, paths: [path] }, signal);
  }

  options(path: string, wanted: { search?: string; after?: string; values?: Json[] }, signal: AbortSignal) {
    const query = `query Options(${parameters}, ${entryParameters}, $path: String!, $search: String, $after: String, $values: JSON) {
      answer: formOptions(${shared}, ${entry}, path: $path, search: $search, after: $after, values: $values) {
        options { value label description disabled } next
      }
    }`;
    return this.ask<OptionsPage>(query, { ...this.entry, path, ...wanted }, signal);
  }

  submit(key: string) {
    const query = `mutation Submit(${parameters}, $key: String) { answer: submitForm(${shared}, key: $key) { id message } }`;
    return this.ask<Submission>(query, { key });
  }

  private get entry() {
    return { id: this.entryId?.(), contentLocale: this.root.node.environment.contentLocale.value };
  }

  private async ask<Answer>(query: string, variables: object, signal?: AbortSignal) {
    const { definition, appContext } = this.root.node.environment;
    const { name, locale } = definition;
    const all = { name, locale, data: sentMembers(this.root), context: appContext.value, ...variables };
    return (await this.client.request<{ answer: Answer }>(query, all, signal)).answer;
  }
}

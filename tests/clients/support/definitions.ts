import type { FieldDefinition, FormDefinition, Json, LayoutNode, ObjectForm, Rule } from '@platform-cms/core';

const scalars: Record<string, string> = {
  text: 'String',
  phone: 'String',
  password: 'String',
  integer: 'Int',
  decimal: 'Decimal',
  float: 'Float',
  boolean: 'Boolean',
  date: 'Date',
  time: 'Time',
  datetime: 'DateTime',
  json: 'JSON',
};

export const field = (name: string, type = 'text', extras: Partial<FieldDefinition> = {}): FieldDefinition => ({
  name,
  label: name.charAt(0).toUpperCase() + name.slice(1),
  type,
  scalar: scalars[type],
  list: false,
  required: false,
  readOnly: false,
  localized: false,
  unique: false,
  sortable: false,
  filterable: false,
  ...extras,
});

export const place = (path: string): LayoutNode => ({ kind: 'field', path });

export const objectOf = (name: string, fields: FieldDefinition[], rules: Rule[] = []): ObjectForm => ({
  name,
  label: name,
  graphqlType: name,
  inputName: `${name}Input`,
  fields,
  rules,
  layout: fields.map((member) => place(member.name)),
});

export const formOf = (
  fields: FieldDefinition[],
  rules: Rule[] = [],
  extras: Partial<FormDefinition> = {},
): FormDefinition => ({
  ...objectOf('test.form', fields, rules),
  kind: 'form',
  locale: 'en',
  format: { decimal: '.', group: ',', date: 'MM/dd/yyyy' },
  context: {},
  clientContext: [],
  messages: { required: '{label} is required.', minLength: 'At least {limit}.', maximum: 'At most {limit}.' },
  validateOn: ['blur'],
  columns: [],
  objects: {},
  ...extras,
});

export const check = (target: string, keyword: string, value?: Json, extras: Partial<Rule<'check'>> = {}): Rule => ({
  effect: 'check',
  target,
  keyword,
  code: keyword,
  message: keyword,
  value,
  ...extras,
});

export const serverRule = (target: string, extras: Partial<Rule<'server'>> = {}): Rule => ({
  effect: 'server',
  target,
  name: 'free',
  dependsOn: [],
  debounce: 300,
  unreachable: 'pass',
  ...extras,
});

/** A form with `rows`, each of which has a required `name` and an `amount`. */
export const withRows = (fields: FieldDefinition[] = [], rules: Rule[] = [], rowFields: FieldDefinition[] = []) =>
  formOf([field('rows', 'object', { list: true, object: 'Row' }), ...fields], rules, {
    objects: {
      Row: objectOf('Row', [field('name'), field('amount', 'decimal'), ...rowFields], [check('name', 'required')]),
    },
  });

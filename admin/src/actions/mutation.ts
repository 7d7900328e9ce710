import { runSelection } from './runApi';
import type { ActionRequest, ListQuery } from './subject';

export interface ActionInput {
  input?: object;
  /** The version of the entry that the input was prefilled from. */
  expectedVersion?: number;
}

type Argument = [name: string, graphqlType: string, value: unknown];

function subjectArguments({ type, action, subject }: ActionRequest): Argument[] {
  const matching = ({ where, search, layout, locale }: ListQuery = {}): Argument[] => [
    ['where', type.graphql.filter, where],
    ['search', 'String', search || undefined],
    ['layout', 'String', layout],
    ['locale', 'String', type.external ? undefined : locale],
  ];
  if (subject.kind === 'entry') return [['id', 'ID!', subject.entry.id]];
  // A new entry has nothing to do with what the list shows.
  if (subject.kind === 'list') return action.name === 'add' ? [] : matching(subject.query);
  const { selection } = subject;
  return 'ids' in selection
    ? [['ids', '[ID!]', selection.ids]]
    : [['all', 'Boolean', true], ...matching(selection.all)];
}

/** The mutation that runs a request. An argument without a value is left out, since the schema may lack it. */
export function mutationOf(request: ActionRequest, { input, expectedVersion }: ActionInput = {}) {
  const { action, subject } = request;
  const all: Argument[] = [
    ...subjectArguments(request),
    ['input', `${action.input?.graphqlType}!`, input],
    ['expectedVersion', 'Int', expectedVersion],
  ];
  const given = all.filter(([, , value]) => value !== undefined);
  const declarations = given.map(([name, graphqlType]) => `$${name}: ${graphqlType}, `).join('');
  const values = given.map(([name]) => `${name}: $${name}, `).join('');
  const field = subject.kind === 'selection' ? action.bulkMutation : action.mutation;

  return {
    mutation: `mutation RunAction(${declarations}$key: String) { run: ${field}(${values}key: $key) ${runSelection} }`,
    variables: Object.fromEntries(given.map(([name, , value]) => [name, value])),
  };
}

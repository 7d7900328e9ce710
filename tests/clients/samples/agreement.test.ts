import {
  createForm,
  type Evaluation,
  ExactNumber,
  evaluate,
  type FieldStore,
  type FormDefinition,
  type FormStore,
  type Json,
  loadForm,
  stringifyJson,
} from '@platform-cms/core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Host } from '../../browser/support/host';
import { Random } from '../support/random';
import { Inputs } from './Inputs';

const seed = Number(process.env.SEED ?? 20_260_310);
const locales = ['en', 'de', 'es', 'fr-CH', 'sv'];
const batchSize = 25;

let host: Host;
beforeAll(async () => {
  host = await Host.start({ plugins: ['Showcase'] });
});
afterAll(() => host.dispose());

/** Orders lists and members, and writes each number one way. Only the wording of `type` and `unknown` may differ. */
function comparable({ values, hidden, disabled, required, errors }: Evaluation) {
  const lines = errors.map(({ path, code, message, data, warning }) => {
    const words = code === 'type' || code === 'unknown' ? '' : message;
    return `${path} | ${code} | ${words} | ${stringifyJson(tidy(data ?? {}))} | ${warning ? 'warning' : 'error'}`;
  });
  return {
    values: tidy(values),
    hidden: hidden.toSorted(),
    disabled: disabled.toSorted(),
    required: required.toSorted(),
    errors: lines.sort(),
  };
}

function tidy(value: Json): Json {
  if (value instanceof ExactNumber || typeof value === 'number') return `#${value}`;
  if (Array.isArray(value)) return value.map(tidy);
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(
    Object.keys(value)
      .sort()
      .map((name) => [name, tidy(value[name] ?? null)]),
  );
}

async function serverVerdicts({ name, locale }: FormDefinition, inputs: object[], context: object) {
  const parameters = inputs.map((_, index) => `$data${index}: JSON!`);
  const calls = inputs.map(
    (_, index) => `of${index}: evaluateForm(name: $name, data: $data${index}, locale: $locale, context: $context)`,
  );
  const answers = await host.admin<Record<string, Evaluation>>(
    `query($name: String!, $locale: String, $context: JSON, ${parameters}) { ${calls.join('\n')} }`,
    { name, locale, context, ...Object.fromEntries(inputs.map((data, index) => [`data${index}`, data])) },
  );
  return Object.values(answers);
}

const everyField = (field: FieldStore): FieldStore[] =>
  field.get().children.flatMap((child) => [child, ...everyField(child)]);

function editAtRandom(form: FormStore, inputs: Inputs, random: Random) {
  const field = random.pick(everyField(form.root));
  const count = field.get().children.length;
  if (field.isItem && random.chance(0.5)) field.remove();
  else if (field.isList && random.chance(0.4)) field.move(random.below(count), random.below(count));
  else if (field.isList && random.chance(0.6))
    field.insert(inputs.value(field.definition, false), random.below(count));
  else field.setValue(inputs.value(field.definition, field.isList));
}

/** What the inputs have to reach for the comparison to mean something. */
function expectedOf(form: FormDefinition) {
  const rules = [form, ...Object.values(form.objects)].flatMap((object) => object.rules);
  return {
    codes: ['type', 'unknown', ...rules.flatMap((rule) => (rule.effect === 'check' ? rule.code : []))],
    conditional: form.rules.filter(({ effect }) => effect === 'show' || effect === 'hide').map(({ target }) => target),
  };
}

test.each([
  ['lending.application', 2000, []],
  ['showcase.survey', 2250, ['option', 'overflow']],
  ['showcase.customer', 750, []],
  ['showcase.calculator', 750, []],
])(
  '%s: the server, the pure function and the store agree on %i inputs each',
  { timeout: 240_000 },
  async (name, count, moreCodes) => {
    const random = new Random(seed);
    const codes = new Set<string>();
    const hiddenCounts = new Map<string, number>();
    let expected = { codes: [''], conditional: [''] };

    for (let batch = 0; batch < count / batchSize; batch++) {
      const definition = await loadForm({ request: host.admin }, name, { locale: locales[batch % locales.length] });
      const context = Object.fromEntries(definition.clientContext.map((key) => [key, random.below(5)]));
      const inputs = new Inputs(definition, random);
      const edits = new Inputs(definition, random, true);
      const form = createForm(definition, { context, values: edits.whole() });
      const cases: { data: object; verdict: Evaluation }[] = [];

      for (let index = 0; index < batchSize; index++) {
        const data = inputs.whole();
        cases.push({ data, verdict: evaluate(definition, data, { context }) });
        for (let left = 1 + random.below(6); left > 0; left--) editAtRandom(form, edits, random);
        const verdict = form.evaluate();
        cases.push({ data: form.output(), verdict });
        expect(form.get().valid).toBe(verdict.errors.every(({ warning }) => warning));
      }

      const answers = await serverVerdicts(
        definition,
        cases.map(({ data }) => data),
        context,
      );
      expect(answers).toHaveLength(cases.length);
      for (const [index, answer] of answers.entries()) {
        const { data, verdict } = cases[index] ?? {};
        const source = `seed ${seed}, ${index % 2 ? 'store' : 'evaluate'}, ${definition.locale}: ${stringifyJson(data)}`;
        expect(verdict && comparable(verdict), source).toEqual(comparable(answer));
        for (const { code } of answer.errors) codes.add(code);
        for (const path of new Set(answer.hidden.map((path) => path.replace(/\.\d+/g, '.*')))) {
          hiddenCounts.set(path, (hiddenCounts.get(path) ?? 0) + 1);
        }
      }
      expected = expectedOf(definition);
    }

    console.log(`${name}: ${count * 2} verdicts, with ${codes.size} error codes.`);
    expect([...expected.codes, ...moreCodes].filter((code) => !codes.has(code))).toEqual([]);
    for (const target of expected.conditional) {
      expect(hiddenCounts.get(target), `${target} hidden`).toBeGreaterThan(0);
      expect(hiddenCounts.get(target), `${target} shown`).toBeLessThan(count * 2);
    }
  },
);

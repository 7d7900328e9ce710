import { readdirSync, readFileSync } from 'node:fs';
import { parseJson } from '@platform-cms/core';
import { expect, test } from 'vitest';
import { keywordNamed } from '../../../clients/core/src/checks/keywords';
import { fromJson } from '../../../clients/core/src/logic/values';
import { sharedData } from '../support/shared';

interface Group {
  description: string;
  schema: Record<string, unknown>;
  tests: { description: string; data: unknown; valid: boolean }[];
}

const folder = sharedData('json-schema');

const offered = [
  ...['minLength', 'maxLength', 'pattern', 'format', 'enum', 'const', 'multipleOf'],
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'minItems', 'maxItems', 'uniqueItems'],
];

/** A field's own type does the work of `type`, and every case of a group that has it is of that type. */
const ignored = ['$schema', '$comment', 'type'];

test.skipIf(!folder)('the JSON Schema suite, for every keyword and format on offer', () => {
  const files = readdirSync(folder ?? '', { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.json'),
  );
  const leftOut: string[] = [];
  let count = 0;

  for (const file of files.sort()) {
    for (const { description, schema, tests } of parseJson(readFileSync(`${folder}/${file}`, 'utf8')) as Group[]) {
      const keywords = Object.keys(schema).filter((keyword) => !ignored.includes(keyword));
      const lacking = keywords.filter((keyword) => !offered.includes(keyword));
      if (lacking.length > 0) {
        leftOut.push(`${file}, "${description}" (${tests.length}): needs ${lacking.join(', ')}`);
        continue;
      }
      for (const { description: name, data, valid } of tests) {
        const holds = keywords.every((keyword) =>
          keywordNamed(keyword).holds(fromJson(data), fromJson(schema[keyword])),
        );
        expect.soft(holds, `${file}: ${description}: ${name}`).toBe(valid);
        count++;
      }
    }
  }
  console.log(`JSON Schema: ${count} cases. Left out:\n${leftOut.join('\n')}`);
  expect(count).toBeGreaterThan(700);
});

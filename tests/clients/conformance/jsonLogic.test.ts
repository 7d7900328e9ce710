import { readFileSync } from 'node:fs';
import { type Json, parseJson, stringifyJson } from '@platform-cms/core';
import { expect, test } from 'vitest';
import { run } from '../../../clients/core/src/logic/run';
import { fromJson, toJson } from '../../../clients/core/src/logic/values';
import { sharedData } from '../support/shared';

const folder = sharedData('jsonlogic');
const apply = (logic: Json, data: unknown) => toJson(run(logic, { root: fromJson(data) }));

test.skipIf(!folder)('the JsonLogic suite', () => {
  const entries = parseJson(readFileSync(`${folder}/tests.json`, 'utf8')) as (string | [Json, Json, Json])[];
  const cases = entries.filter((entry) => typeof entry !== 'string');
  for (const [logic, data, expected] of cases) expect.soft(apply(logic, data), stringifyJson(logic)).toEqual(expected);
  console.log(`JsonLogic: ${cases.length} cases.`);
  expect(cases).toHaveLength(277);
});

test.each([
  ['{"+":[0.1,0.2]}', '0.3'],
  ['{"/":[1,3]}', '0.3333333333333333333333333333'],
  ['{"/":[200,3]}', '66.666666666666666666666666667'],
  ['{"/":[1,0]}', 'null'],
  ['{"+":[79228162514264337593543950335,1]}', 'null'],
  ['{"*":[null,2]}', 'null'],
  ['{"<":[null,1]}', 'false'],
  ['{"round":[2.5,0]}', '2'],
  ['{"round":[-2.5,0,true]}', '-3'],
  ['{"floor":[-0.5]}', '-1'],
  ['{"pow":[1.1,3]}', '1.331'],
  ['{"sum":[[1,null,2.5]]}', '3.5'],
  ['{"min":[[3,null,2]]}', '2'],
  ['{"cat":[1.50,null,"x"]}', '"1.5x"'],
  ['{"upper":["straße ı"]}', '"STRAßE ı"'],
  ['{"trim":["\\u0085 a\\ufeff "]}', '"a\ufeff"'],
  ['{"replace":["a.b",".","$&"]}', '"a$&b"'],
  ['{"mask":["+7 9991","+7 (###) ###"]}', '"+7 (999) 1"'],
  ['{"mask":["+49 30","+7 (###) ###"]}', '"+49 30"'],
  ['{"addMonths":["2024-01-31",1]}', '"2024-02-29"'],
  ['{"addYears":["9999-01-01",1]}', 'null'],
  ['{"dayNumber":["0001-01-02"]}', '1'],
  ['{"yearsBetween":["2000-02-29","2018-02-28"]}', '17'],
  ['{"instant":["1970-01-01T00:00:01.5Z"]}', '1.5'],
  ['{"var":"constructor"}', 'null'],
  ['{"map":[[1,2],{"map":[[10],{"+":[{"var":"$0"},{"var":""},{"var":"$.base"}]}]}]}', '[[111],[112]]'],
])('%s gives %s', (logic, expected) => {
  expect(stringifyJson(apply(parseJson(logic) as Json, { base: 100 }))).toBe(expected);
});

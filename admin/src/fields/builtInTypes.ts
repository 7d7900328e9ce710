import { registerFieldType } from './registry';
import { blocksType } from './types/blocks';
import { booleanType } from './types/boolean';
import { dateTimeType, dateType, timeType } from './types/dates';
import { enumType } from './types/enum';
import { jsonType } from './types/json';
import { decimalType, floatType, integerType } from './types/numbers';
import { objectType } from './types/object';
import { referenceType } from './types/reference';
import { reverseType } from './types/reverse';
import { emailType, multilineType, phoneType, slugType, textType, urlType } from './types/text';

export function registerBuiltInTypes() {
  registerFieldType('text', textType);
  registerFieldType('multiline', multilineType);
  registerFieldType('email', emailType);
  registerFieldType('url', urlType);
  registerFieldType('phone', phoneType);
  registerFieldType('slug', slugType);
  registerFieldType('integer', integerType);
  registerFieldType('decimal', decimalType);
  registerFieldType('currency', decimalType);
  registerFieldType('float', floatType);
  registerFieldType('boolean', booleanType);
  registerFieldType('date', dateType);
  registerFieldType('time', timeType);
  registerFieldType('datetime', dateTimeType);
  registerFieldType('enum', enumType);
  registerFieldType('json', jsonType);
  registerFieldType('object', objectType);
  registerFieldType('blocks', blocksType);
  registerFieldType('reference', referenceType);
  registerFieldType('reverse', reverseType);
}

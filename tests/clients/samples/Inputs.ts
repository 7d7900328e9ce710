import { ExactNumber, type FieldDefinition, type FormDefinition, type ObjectForm } from '@platform-cms/core';
import type { Random } from '../support/random';

const exact = (...numbers: string[]) => numbers.map((digits) => new ExactNumber(digits));

/** Values that pass a field's checks or just miss them, by a part of the field's name. */
const textsByName: [RegExp, string[]][] = [
  [
    /email|copiesTo/i,
    ['ada@example.com', ' Ada@Example.COM ', 'ü@bücher.example', 'a@b', 'a..b@example.com', 'a@[IPv6:::1]'],
  ],
  [/phone/i, ['9001234567', '+7 900 123-45-67', '+49 30 123456', '(555) 12', '12', '89001234567', 'call me']],
  [
    /website|uri/i,
    ['https://example.com/a?b#c', 'http://example.com', 'urn:isbn:1', 'https://[::1]:80', '//x', 'https://a b'],
  ],
  [/password|pin/i, ['Sunny-day7', 'sunnyday', 'SUNNY', '1234', 'Ünï-cödé9']],
  [/userName/, ['ada_l', 'ad', 'Ada', 'a'.repeat(21)]],
  [/name$/i, ['Ada', 'Zoë O’Neil', 'A', 'R2D2', ' Ada ']],
  [/inn|series|number|postalCode/, ['1234', '123456', '1234567890', '123456789047', '١٢٣٤']],
  [/snils/, ['12345678964', '123-456-789 64', '123-456', '123456789640']],
  [/vat/, ['de123456789', 'straße-ıſ', 'x'.repeat(15)]],
  [/uuid/, ['2eb8aa08-aa98-11ea-b4aa-73b441d16380', '2eb8aa08aa9811eab4aa73b441d16380']],
  [/host/, ['example.com', 'xn--bcher-kva.example', 'xn--X', '-a.com', 'a_b', 'xn--ll-0ea']],
  [/ipv/, ['192.168.0.1', '01.2.3.4', '::1', '::ffff:1.2.3.4', '1::2::3', '1:2:3:4:5:6:7']],
  [
    /day|clock|stamp/,
    ['2024-02-29', '2023-02-29', '23:59:60Z', '22:59:60Z', '08:30:06+02:00', '2024-03-10t14:30:00.5z'],
  ],
  [/duration/, ['P1Y2M3DT4H', 'P2W', 'PT', 'P1D2H']],
  [
    /^(s|t|words|slug)$/,
    ['a', 'ab', 'Straße', 'İıſǅ', 'ΟΔΟΣ', '𐐀𐐨', 'ᾳᾀῳŉ', ' a\u00a0', '12', '(555) 12-3', '$&', 'a,b'],
  ],
  [/magic/, ['please', 'pls', 'do it']],
];

const oddTexts = [
  '',
  ' ',
  '\u0085\u3000',
  '\ufeff',
  'x',
  'tea',
  'To buy a bicycle',
  '😀'.repeat(8),
  'é'.repeat(101),
  'long '.repeat(101),
  '{label}',
  'a\nb',
];

const numbers = [
  0, 1, -1, 2, 3, 7, 8, 12, 30, 60, 99, 0.1, 0.3, 2.5, 4.95, 0.005, 12_000, 100_000, 200_000, 999_999.99, 2_000_000,
  5_000_000,
];
const oddNumbers = [
  ...exact(
    '1.50',
    '1e3',
    '1E-2',
    '-0',
    '0.1234567890123456789012345678',
    '0.12345678901234567890123456789',
    '1e400',
    '0.6666666666666666666666666667',
    '-1234567.891234567890123456789',
  ),
  ...exact(
    '79228162514264337593543950335',
    '79228162514264337593543950336',
    '9223372036854775807',
    '9223372036854775808',
  ),
  ...[2147483647, 2147483648, '12', '12.50', '1,5', ''],
];

const times = ['09:00', '08:59:59', '17:30:00.0000001', '17:30:00.000', '12:15:30.5', '24:00', '9:00', ''];
const instants = [
  '2020-01-01T00:00:00Z',
  '2020-01-01T00:59:59.9+01:00',
  '2024-03-10T14:30Z',
  '2024-03-10 14:30:00.250-0800',
  '2024-03-10T14:30:00',
  '2024-02-30T00:00:00Z',
];
const illTyped = [true, false, 7, 'seven', 'nul\0', [], [1, 'x', null], {}, { a: 1 }];

/** Makes random data for a form: mostly plausible, often at a bound, and now and then malformed. */
export class Inputs {
  private noise = 0;
  private readonly bounds: number[];
  private readonly dates: string[];

  constructor(
    private readonly form: FormDefinition,
    private readonly random: Random,
    /** To a store, a password of `true` is one that is stored, and the server has none here. */
    private readonly isForStore = false,
  ) {
    const rules = [form, ...Object.values(form.objects)].flatMap((object) => object.rules);
    this.bounds = rules.flatMap((rule) =>
      rule.effect === 'check' && typeof rule.value === 'number' ? rule.value : [],
    );
    const shifted = (years: number, days: number) => {
      const date = new Date(String(form.context.today));
      date.setUTCFullYear(date.getUTCFullYear() + years, date.getUTCMonth(), date.getUTCDate() + days);
      return date.toISOString().slice(0, 10);
    };
    this.dates = [
      ...[-71, -35, -18, 0, 10].flatMap((years) => [-1, 0, 1].map((days) => shifted(years, days))),
      ...[
        '2020-01-01',
        '2019-12-31',
        '2000-02-29',
        '2024-01-31',
        '2023-03-31',
        '0001-01-01',
        '9999-12-31',
        '2023-02-29',
        '10.3.2024',
        '',
      ],
    ];
  }

  /** Computed fields get values too, which is tampering. */
  whole() {
    this.noise = this.random.pick([0, 0.02, 0.15]);
    return this.object(this.form);
  }

  value(field: FieldDefinition, isList = field.list): unknown {
    const { random } = this;
    const isPassword = this.isForStore && field.type === 'password';
    if (random.chance(this.noise))
      return random.pick([null, ...illTyped].filter((odd) => odd !== true || !isPassword));
    if (isList)
      return Array.from({ length: random.pick([0, 1, 1, 2, 2, 3, 4, 4, random.below(13)]) }, () =>
        this.value(field, false),
      );
    const object = this.form.objects[field.object ?? ''];
    return object ? this.object(object) : this.plain(field);
  }

  private object({ fields }: ObjectForm) {
    const { random } = this;
    const given = fields.filter(() => random.chance(0.85));
    const members = given.map((field) => [field.name, random.chance(0.05) ? null : this.value(field)]);
    const strays = random.chance(this.noise * 2) ? [[random.pick(['stray', 'constructor', '_type']), 1]] : [];
    return Object.fromEntries([...members, ...strays]) as Record<string, unknown>;
  }

  private number() {
    const { random } = this;
    if (random.chance(0.15)) return random.pick(oddNumbers);
    if (this.bounds.length === 0 || random.chance(0.6)) return random.pick(numbers);
    return random.pick(this.bounds) + random.pick([0, 0, 1, -1, 0.01]);
  }

  private plain({ name, scalar, options }: FieldDefinition): unknown {
    const { random } = this;
    if (options && random.chance(0.9)) return random.pick(options).value;
    switch (scalar) {
      case 'Boolean':
        return random.chance(0.5);
      case 'Int':
      case 'Long':
        return random.chance(0.7) ? random.pick(numbers.filter(Number.isInteger)) : this.number();
      case 'Decimal':
      case 'Float':
        return this.number();
      case 'Date':
        return random.pick(this.dates);
      case 'Time':
        return random.pick(times);
      case 'DateTime':
        return random.pick(instants);
      default: {
        const fitting = textsByName.find(([pattern]) => pattern.test(name))?.[1];
        return random.pick(fitting && random.chance(0.8) ? fitting : oddTexts);
      }
    }
  }
}

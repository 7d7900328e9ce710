export type Rounding = 'even' | 'away' | 'floor' | 'ceil' | 'trunc';

export const mostPlaces = 28;

// Past this length or exponent, a few characters of input could ask for gigabytes of digits.
const sizeLimit = 1000;
const ceiling = 1n << 96n;
const numeral = /^ *([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))? *$/i;

const ten = (power: number) => 10n ** BigInt(Math.max(power, 0));
const magnitude = (whole: bigint) => (whole < 0n ? -whole : whole);

/** Any JSON number, exactly. Arithmetic rounds as .NET's `decimal` does, and gives null where that would throw. */
export class Decimal {
  /** Without trailing zeros, so that equal numbers have equal parts. */
  private readonly digits: bigint;
  private readonly exponent: number;

  constructor(whole: bigint | number, power = 0) {
    let digits = BigInt(whole);
    let exponent = digits === 0n ? 0 : power;
    while (digits !== 0n && digits % 10n === 0n) {
      digits /= 10n;
      exponent++;
    }
    this.digits = digits;
    this.exponent = exponent;
  }

  static parse(text: string): Decimal | null {
    const [, sign, whole = '', fraction = '', power = '0'] = (text.length <= sizeLimit && numeral.exec(text)) || [];
    if (!(whole + fraction) || Math.abs(Number(power)) > sizeLimit) return null;
    return new Decimal(BigInt(sign + whole + fraction), Number(power) - fraction.length);
  }

  get sign() {
    return Math.sign(Number(this.digits));
  }

  get places() {
    return Math.max(0, -this.exponent);
  }

  /** Whether .NET's `decimal` holds it without rounding. */
  get fits() {
    return this.places <= mostPlaces && magnitude(this.digits) * ten(this.exponent) < ceiling;
  }

  negate() {
    return new Decimal(-this.digits, this.exponent);
  }

  add(other: Decimal) {
    const [left, right, exponent] = this.align(other);
    return nearest(left + right, 1n, exponent);
  }

  multiply(other: Decimal) {
    return nearest(this.digits * other.digits, 1n, this.exponent + other.exponent);
  }

  divide(other: Decimal) {
    if (other.sign === 0) return null;
    return nearest(this.digits * BigInt(other.sign), magnitude(other.digits), this.exponent - other.exponent);
  }

  remainder(other: Decimal) {
    const [left, right, exponent] = this.align(other);
    return right === 0n ? null : nearest(left % right, 1n, exponent);
  }

  isMultipleOf(other: Decimal) {
    const [left, right] = this.align(other);
    return right !== 0n && left % right === 0n;
  }

  round(places: number, rounding: Rounding): Decimal {
    if (this.places <= places) return this;
    return new Decimal(quotient(this.digits, ten(this.places - places), rounding), -places);
  }

  compare(other: Decimal) {
    const [left, right] = this.align(other);
    return Math.sign(Number(left - right));
  }

  /** In plain digits, with no exponent. */
  toString() {
    const digits = String(magnitude(this.digits) * ten(this.exponent)).padStart(this.places + 1, '0');
    const point = digits.length - this.places;
    return `${this.sign < 0 ? '-' : ''}${digits.slice(0, point)}${this.places > 0 ? '.' : ''}${digits.slice(point)}`;
  }

  private align(other: Decimal): [left: bigint, right: bigint, exponent: number] {
    const exponent = Math.min(this.exponent, other.exponent);
    return [this.digits * ten(this.exponent - exponent), other.digits * ten(other.exponent - exponent), exponent];
  }
}

/** The nearest .NET `decimal` to numerator / denominator * 10^exponent. */
function nearest(numerator: bigint, denominator: bigint, exponent: number): Decimal | null {
  const finest = denominator === 1n ? Math.min(Math.max(-exponent, 0), mostPlaces) : mostPlaces;
  for (let places = finest; places >= 0; places--) {
    const shift = exponent + places;
    const digits = quotient(numerator * ten(shift), denominator * ten(-shift), 'even');
    if (magnitude(digits) < ceiling) return new Decimal(digits, -places);
  }
  return null;
}

function quotient(numerator: bigint, denominator: bigint, rounding: Rounding) {
  const whole = numerator / denominator;
  const rest = numerator % denominator;
  const pastHalf = magnitude(rest) * 2n - denominator;
  const goesAway = {
    even: pastHalf > 0n || (pastHalf === 0n && whole % 2n !== 0n),
    away: pastHalf >= 0n,
    floor: rest < 0n,
    ceil: rest > 0n,
    trunc: false,
  }[rounding];
  return goesAway ? whole + (rest < 0n ? -1n : 1n) : whole;
}

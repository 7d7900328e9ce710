import { calendarDay } from '../logic/dates';
import { digitsOf } from '../logic/texts';
import { own } from '../logic/values';
import { isHostName } from './hostNames';

const { raw } = String;
const whole = (pattern: string) => new RegExp(`^(?:${pattern})$`);

const space = raw`\x00-\x20\x7F-\xA0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000\uFEFF`;
/** Any character beyond ASCII that is neither white space nor a control. */
const foreign = raw`[^\x00-\x7F${space}]`;
const atom = raw`(?:[\w!#$%&'*+/=?^\x60{|}~-]|${foreign})+`;
const label = `(?!-)(?:[A-Za-z0-9-]|${foreign})+(?<!-)`;
const octet = raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const quad = raw`${octet}(?:\.${octet}){3}`;
const plain = raw`[\w.~!$&'()*+,;=-]|%[0-9A-Fa-f]{2}`;
const clock = raw`T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S)`;
const calendar = raw`(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)`;

// In these three, the only capture is an IPv6 address.
const email = whole(
  raw`(?:${atom}(?:\.${atom})*|"(?:[ !#-\[\]-~]|\\[ -~])*")@(?:${label}(?:\.${label})+|\[(?:${quad}|IPv6:([^\]]+))\])`,
);
const url = whole(
  raw`[Hh][Tt][Tt][Pp][Ss]?://(?:[^${space}/\\?#@]*@)?(?:\[([^\]]+)\]|(?:[\w.~-]|${foreign})+)` +
    raw`(?::\d{1,5})?(?:[/?#][^${space}]*)?`,
);
const uri = whole(
  raw`[A-Za-z][A-Za-z0-9+.-]*:(?://(?:(?:${plain}|:)*@)?(?:\[([^\]]+)\]|(?:${plain})*)(?::\d*)?` +
    raw`(?:/(?:${plain}|[:@/])*)?|(?!//)(?:${plain}|[:@/])*)(?:\?(?:${plain}|[:@/?])*)?(?:#(?:${plain}|[:@/?])*)?`,
);

const ipv4 = whole(quad);
const duration = whole(raw`P(?:${calendar}(?:${clock})?|${clock}|\d+W)`);
const slug = whole(raw`(?!\.\.?$)[^${space}/\\?#]+`);
const time = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;

const longestEmail = 254;
const minutesPerDay = 24 * 60;

function isIpv6(text: string) {
  // A closing IPv4 address stands for two groups.
  const tail = text.lastIndexOf(':') + 1;
  const halves = (ipv4.test(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split('::');
  const groups = halves.filter(Boolean).flatMap((half) => half.split(':'));
  const isComplete = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isComplete && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

function isAddress(pattern: RegExp, text: string) {
  const match = pattern.exec(text);
  return match !== null && (match[1] === undefined || isIpv6(match[1]));
}

/** A leap second can only end the last minute of a day in UTC. */
function isTime(text: string) {
  const [match, hours, minutes, seconds, sign, offsetHours = 0, offsetMinutes = 0] = time.exec(text) ?? [];
  if (seconds !== '60') return match !== undefined;
  const offset = (sign === '-' ? -1 : 1) * (Number(offsetHours) * 60 + Number(offsetMinutes));
  return (Number(hours) * 60 + Number(minutes) - offset + 1) % minutesPerDay === 0;
}

const isDate = (text: string) => calendarDay(text) !== null;

const formats: Record<string, (text: string) => boolean> = {
  email: (text) => text.length <= longestEmail && isAddress(email, text),
  phone: (text) => /^\+?[\d ()./-]+$/.test(text) && /^.{3,20}$/.test(digitsOf(text)),
  url: (text) => isAddress(url, text),
  uri: (text) => isAddress(uri, text),
  uuid: (text) => /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text),
  hostname: isHostName,
  ipv4: (text) => ipv4.test(text),
  ipv6: isIpv6,
  date: isDate,
  time: isTime,
  'date-time': (text) => /^.{10}t/i.test(text) && isDate(text.slice(0, 10)) && isTime(text.slice(11)),
  duration: (text) => duration.test(text),
  slug: (text) => slug.test(text),
};

/** A format that only a newer server knows is left to that server. */
export const hasFormat = (text: string, format: string) => own(formats, format)?.(text) ?? true;

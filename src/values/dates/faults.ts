// `new Date(text)` finds a date in almost anything and rolls impossible days over. This decides which text may reach it.
import type {DateHint} from '../../model/refusal';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAY = /\b(?:sun|mon|tue|wed|thu|fri|sat)(?:day|s|sday|nesday|rs?|rsday|urday)?\b/i;
const TIME = /(?:t|\b)(\d{1,2}):(\d{1,2})(?::(\d{1,2})(?:\.\d+)?)?(?:\s*([ap])m\b)?/i;
// These two are matched once the time is replaced by `@`. An offset follows the time, a zone's name or a space, and may end
// in a comment such as `(Eastern Time)`.
const OFFSET = /(?:(?<=@)\s*|\b(?:utc?|gmt)\s*|\s)[+-](\d\d?)(?::?(\d\d))?(?!\d)(?:\s*\([^()]*\)$)?/i;
const ZONE = /\b(?:utc?|gmt|[ecmp][sd]t)\b|(?<=[\d@] ?)z$/i;
const ISO = /^([+-]\d{6}|\d{4})-(\d\d)(?:-(\d\d))?$/;
const WEEK_OR_ORDINAL = /^\d{4}(?:-?w\d\d|-\d{3}(?:t|$))/i;
/** `YYYYMMDDhhmm`, which as milliseconds is around 1976. With `ss` it is centuries ahead, so there the year alone decides. */
const DATE_AS_DIGITS = /^(?:19|20|21)\d\d(?:(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])(?:[01]\d|2[0-4])[0-5]\d|\d{10})$/;
/** Two ways to say "never" in milliseconds. The first has a day to spare, for time zones. */
const END_OF_YEAR_9999 = Date.UTC(10000, 0, 2);
const LAST_DATE = 8.64e15;

type Day = [year: number, month: number, day: number];

function fullYear(digits: string): number {
  return digits.length > 2 ? +digits : +digits + (+digits < 50 ? 2000 : 1900);
}

function dayFromNumbers(numbers: string[]): Day | DateHint {
  const [first, second, third] = numbers;
  if (numbers.length === 2 && first.length === 4) return [+first, +second, 1];
  if (numbers.length !== 3) return 'not a date';
  if (first.length === 4) return [+first, +second, +third];
  if (+first > 12) return third.length === 4 ? 'no such day' : 'date order';
  if (+second <= 12 && +first !== +second) return 'day or month';
  return [fullYear(third), +first, +second];
}

function dayWithMonthName(month: number, numbers: string[]): Day | DateHint {
  const [first, second] = numbers;
  if (numbers.length === 1) return first.length === 4 ? [+first, month, 1] : 'no year';
  if (numbers.length !== 2) return 'not a date';
  return first.length === 4 ? [+first, month, +second] : [fullYear(second), month, +first];
}

function dayOf(text: string): Day | DateHint {
  const parts = text
    .toLowerCase()
    .split(/[\s,./-]+/)
    .filter(Boolean);
  const numbers = parts.filter((part) => /^\d+$/.test(part));
  const [word, ...otherWords] = parts.filter((part) => !numbers.includes(part));
  if (word === undefined) return dayFromNumbers(numbers);
  const month = MONTHS.findIndex((name) => word.length >= 3 && name.startsWith(word)) + 1;
  return month && !otherWords.length ? dayWithMonthName(month, numbers) : 'not a date';
}

function exists([year, month, day]: Day): boolean {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
  return day >= 1 && day <= days;
}

function numberFault(digits: string): DateHint | undefined {
  if (digits.length < 12) return 'bare number';
  if (+digits > END_OF_YEAR_9999 && +digits !== LAST_DATE) return 'microseconds';
  return DATE_AS_DIGITS.test(digits) ? 'date as digits' : undefined;
}

/** Whether the text names a local time that the clocks skip, which `date` has moved past. */
export function isSkipped(text: string, date: Date): boolean {
  const [, hours, minutes, , amOrPm] = TIME.exec(text) ?? [];
  const withTimeMarked = text.replace(TIME, ' @');
  if (!hours || OFFSET.test(withTimeMarked) || ZONE.test(withTimeMarked)) return false;
  return (date.getHours() - +hours) % (amOrPm ? 12 : 24) !== 0 || date.getMinutes() !== +minutes;
}

/** The reason to refuse the text as a date, if there is one. */
export function dateFault(text: string): DateHint | undefined {
  if (/^[+-]?\d+$/.test(text)) return numberFault(text.replace(/^[+-]/, ''));
  if (WEEK_OR_ORDINAL.test(text)) return 'week or ordinal';
  const time = TIME.exec(text);
  const withTimeMarked = text.replaceAll('@', '?').replace(TIME, ' @');
  const offset = OFFSET.exec(withTimeMarked);
  const calendar = withTimeMarked.replace(OFFSET, ' ').replace(ZONE, ' ').replace(WEEKDAY, ' ');
  if (/@\s*\(?[a-z]{2,}\)?$/i.test(calendar)) return 'unknown zone';
  return dayFault(calendar.replace('@', ' ').trim(), text) ?? timeFault(time, offset);
}

function timeFault(time: string[] | null, offset: string[] | null): DateHint | undefined {
  const [hours, minutes, seconds] = [1, 2, 3].map((part) => Number(time?.[part] ?? 0));
  if (time?.[4] && hours > 12) return 'no such time';
  if (minutes > 59 || seconds > 59 || hours * 3600 + minutes * 60 + seconds > 86400) return 'no such time';
  return offset && (+offset[1] > 23 || +offset[2] > 59) ? 'no such zone' : undefined;
}

function dayFault(calendar: string, text: string): DateHint | undefined {
  const iso = ISO.exec(calendar);
  const day = iso ? ([+iso[1], +iso[2], +(iso[3] ?? 1)] as Day) : dayOf(calendar);
  if (typeof day === 'string') return day;
  if (!exists(day)) return 'no such day';
  // Text such as `2024.5` would be read as milliseconds.
  if (!Number.isNaN(+text)) return 'not a date';
  // JavaScript moves the years 0 to 99 to another century, unless the text is in ISO form.
  const [year] = day;
  const isIsoForm = iso && !/\s/.test(text);
  return year >= 0 && year < 100 && !isIsoForm ? 'not a date' : undefined;
}

// `new Date(text)` finds a date in almost anything and rolls impossible days over. This decides which text may reach it.

export const LONGEST_DATE = 120;
export const NOT_A_DATE = 'this is not a date; write it as YYYY-MM-DD';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAY = /\b(?:sun|mon|tue|wed|thu|fri|sat)(?:day|s|sday|nesday|rs?|rsday|urday)?\b/i;
const TIME = /(?:t|\b)(\d{1,2}):(\d{1,2})(?::(\d{1,2})(?:\.\d+)?)?(?:\s*[ap]m\b)?/i;
/** An offset stands after the time (replaced by `@`), a zone's name or a space. Only an offset may have a comment. */
const OFFSET = /(?:(?<=@)\s*|\b(?:utc?|gmt)\s*|\s)[+-](\d\d?)(?::?(\d\d))?(?!\d)(?:\s*\([^()]*\)$)?/i;
const ZONE = /\b(?:utc?|gmt|[ecmp][sd]t)\b|(?<=[\d@] ?)z$/i;
const ISO = /^([+-]\d{6}|\d{4})-(\d\d)(?:-(\d\d))?$/;

type Day = [year: number, month: number, day: number];

function fullYear(digits: string): number {
  return digits.length > 2 ? +digits : +digits + (+digits < 50 ? 2000 : 1900);
}

function dayFromNumbers(numbers: string[]): Day | string {
  const [first, second, third] = numbers;
  if (numbers.length === 2 && first.length === 4) return [+first, +second, 1];
  if (numbers.length !== 3) return NOT_A_DATE;
  if (first.length === 4) return [+first, +second, +third];
  if (+first > 12) return 'the order of day, month and year is unclear; write it as YYYY-MM-DD';
  if (+second <= 12 && +first !== +second) return 'day and month could be swapped; write it as YYYY-MM-DD';
  return [fullYear(third), +first, +second];
}

function dayWithMonthName(month: number, numbers: string[]): Day | string {
  const [first, second] = numbers;
  if (numbers.length === 1) return first.length === 4 ? [+first, month, 1] : 'the year is missing';
  if (numbers.length !== 2) return NOT_A_DATE;
  return first.length === 4 ? [+first, month, +second] : [fullYear(second), month, +first];
}

function dayOf(text: string): Day | string {
  const parts = text
    .toLowerCase()
    .split(/[\s,./-]+/)
    .filter(Boolean);
  const numbers = parts.filter((part) => /^\d+$/.test(part));
  const [word, ...otherWords] = parts.filter((part) => !numbers.includes(part));
  if (word === undefined) return dayFromNumbers(numbers);
  const month = MONTHS.findIndex((name) => word.length >= 3 && name.startsWith(word)) + 1;
  return month && !otherWords.length ? dayWithMonthName(month, numbers) : NOT_A_DATE;
}

function exists([year, month, day]: Day): boolean {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
  return day >= 1 && day <= days;
}

/** The reason to refuse the text as a date, if there is one. */
export function dateFault(text: string): string | undefined {
  if (text.length > LONGEST_DATE) return NOT_A_DATE;
  if (/^[+-]?\d+$/.test(text)) {
    return /\d{12}/.test(text)
      ? undefined
      : 'a bare number under 12 digits is ambiguous; write YYYY-MM-DD, or milliseconds since 1970';
  }
  const time = TIME.exec(text);
  const timeless = text.replaceAll('@', '?').replace(TIME, ' @');
  const offset = OFFSET.exec(timeless);
  const calendar = timeless.replace(OFFSET, ' ').replace(ZONE, ' ').replace(WEEKDAY, ' ');
  if (/@\s*\(?[a-z]{2,}\)?$/i.test(calendar)) return 'the time zone is unknown; give it as an offset, such as +01:00';
  return dayFault(calendar.replace('@', ' ').trim(), text) ?? timeFault(time, offset);
}

function timeFault(time: string[] | null, offset: string[] | null): string | undefined {
  const [hours, minutes, seconds] = [1, 2, 3].map((part) => Number(time?.[part] ?? 0));
  if (minutes > 59 || seconds > 59 || hours * 3600 + minutes * 60 + seconds > 86400)
    return 'there is no such time of day';
  return offset && (+offset[1] > 23 || +offset[2] > 59) ? 'there is no such time zone' : undefined;
}

function dayFault(calendar: string, text: string): string | undefined {
  const iso = ISO.exec(calendar);
  const day = iso ? ([+iso[1], +iso[2], +(iso[3] ?? 1)] as Day) : dayOf(calendar);
  if (typeof day === 'string') return day;
  if (!exists(day)) return 'there is no such day in the calendar';
  // JavaScript reads `2024.5` as milliseconds, and moves the years 0 to 99 unless the text is in ISO form.
  if (!Number.isNaN(+text) || (day[0] >= 0 && day[0] < 100 && !(iso && !/\s/.test(text)))) return NOT_A_DATE;
  return undefined;
}

// Clear ways to write a date that `new Date` does not know become ways that it does.

const ISO_DAY = /([+-]\d{6}|\d{4})(-?)(\d\d)\2(\d\d)/;
const ISO_TIME = /(\d\d)(?::?(\d\d)(?::?(\d\d))?)?(?:[.,](\d+))?/;
const ISO_ZONE = /(?:(z)|([+−-])(\d\d)(?::?(\d\d))?)?/;
const ISO = new RegExp(`^${ISO_DAY.source}(?:t| (?=\\d\\d:))${ISO_TIME.source}${ISO_ZONE.source}$`, 'i');

const DAY_FIRST = /(?<![^\s,])(1[3-9]|[2-9]\d)([./ -]) ?(\d\d?)\2 ?(\d{4})(?!\d)/;
const ORDINAL = /\b(?:the )?(\d\d?)(?:st|nd|rd|th)\b(?: of\b)?/i;
const TWELVE_HOUR_TIME = /(?<![^\s,])(\d\d?)(:\d\d(?::\d\d(?:\.\d+)?)?)?\s*([ap])\.?m\b\.?/i;

function extendedIso(parts: (string | undefined)[]): string {
  const [, year, , month, day, hours, minutes, seconds, fraction = '', utc, sign, zoneHours, zoneMinutes = '00'] =
    parts;
  // The fraction is of the last unit that is written.
  const unit = seconds ? 1000 : minutes ? 60_000 : 3_600_000;
  const fractionMs = Math.floor((+fraction.padEnd(9, '0').slice(0, 9) * unit) / 1e9);
  const digits = (value: number, count = 2): string => String(Math.floor(value)).padStart(count, '0');
  const time = `${hours}:${minutes ?? digits(fractionMs / 60_000)}:${seconds ?? digits((fractionMs / 1000) % 60)}`;
  const zone = sign ? `${sign === '+' ? '+' : '-'}${zoneHours}:${zoneMinutes}` : utc ? 'Z' : '';
  return `${year}-${month}-${day}T${time}.${digits(fractionMs % 1000, 3)}${zone}`;
}

export function normalizeDate(text: string): string {
  const iso = ISO.exec(text);
  if (iso) return extendedIso(iso);
  return text
    .replace(DAY_FIRST, '$3/$1/$4')
    .replace(ORDINAL, '$1')
    .replace(TWELVE_HOUR_TIME, (_, hours: string, rest = ':00', half: string) => `${hours}${rest} ${half}m`)
    .replace(/ at (?=\d\d?:)/i, ' ');
}

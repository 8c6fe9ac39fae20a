import type {ReadyMadeType} from '../../model/type';
import {just, nothing} from './common';

// `new URL` would take the first part of each for a scheme: C:\dir, example.com:80, db:5432 and ann:secret@db.
const NO_SCHEME =
  /^(?:[a-z]:|(?!(?:tel|sms|mailto|sips?|xmpp|acct|data|jdbc):)(?:localhost:|[^:.]*\.[^:]*:(?!\/)|[^:]*:(?:\d+(?:[/?#]|$)|[^/@]*@)))/i;
// It would also guess the host of http:example.com, and drop tabs and line breaks.
const NO_HOST = /^(?:https?|wss?|ftp):(?!\/\/[^/\\])/i;
const CONTROL = /[\0-\x1f]/;

/** A JSON Schema pattern has no flags, so each letter is spelled in both cases. */
function inAnyCase({source}: RegExp): string {
  return source.replace(/a-z|\\.|([a-z])/g, (part, letter?: string) => {
    if (letter) return `[${letter}${letter.toUpperCase()}]`;
    return part === 'a-z' ? 'a-zA-Z' : part;
  });
}

export const url: ReadyMadeType<URL> = {
  typeOf: 'URL',
  expected: 'a URL such as https://example.com',
  label: 'url',
  get schema() {
    return {type: 'string', pattern: `^(?!${inAnyCase(NO_SCHEME)}|${inAnyCase(NO_HOST)})[a-zA-Z][a-zA-Z\\d+.-]+:`};
  },
  validate: () => true,
  complete: (prefix) => ['https://', 'http://'].filter((start) => start.startsWith(prefix)),
  write: String,

  cast(entered) {
    const text = entered.trim();
    if (!/^[a-z][a-z\d+.-]*:/i.test(text) || NO_SCHEME.test(text)) {
      return nothing('start it with its scheme, as in http://localhost:3000');
    }
    if (NO_HOST.test(text)) return nothing('two slashes and a host must follow the scheme, as in https://example.com');
    if (CONTROL.test(text)) return nothing('write a tab or a line break as %09 or %0A');
    if (URL.canParse(text)) return just(new URL(text));
    const escapes = text.includes('@') ? '; in a password, write / as %2F, ? as %3F and # as %23' : '';
    return nothing(`check its host and port, as in http://localhost:3000${escapes}`);
  },
};

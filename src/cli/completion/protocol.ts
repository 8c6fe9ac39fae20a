// The program's side of the protocol in docs/reference/completion.md. Installed scripts speak it, so version 1 never changes.
import {builtInSetting} from '../../definition/program';
import {CALLBACK, SHELLS, type Shell} from '../../model/completion';
import type {CommandSpec} from '../../model/spec/spec';
import type {Steps} from '../../support/steps';
import {escapeControls} from '../../text/printable';
import type {Io} from '../api';
import type {Load} from '../read-layers';
import {complete} from './candidates';
import {anyFile, type Candidate, type Offer} from './offer';
import {quoteForBash, readShellLine} from './shell-line';

const NOTHING = 'none\n\n';

function described(text: string, {description}: Candidate, separator: string): string {
  const summary = escapeControls(description?.split('\n')[0] ?? '').trim();
  return summary ? text + separator + summary : text;
}

/** Windows PowerShell loses the double quotes in what it passes to a program, so its script encodes the request. */
function percentDecoded(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (bytes) => Buffer.from(bytes.replaceAll('%', ''), 'hex').toString());
}

export function* answerCallback(
  root: CommandSpec,
  [callback, shellName, ...request]: readonly string[],
  io: Io,
  load?: Load,
): Steps<string> {
  const shell = shellName as Shell;
  if (!builtInSetting(root.config, 'completion') || callback !== CALLBACK || !SHELLS.includes(shell)) return NOTHING;
  const [line = '', tail = ''] = shell === 'powershell' ? request.map(percentDecoded) : request;
  const {words, openQuote, redirects} = readShellLine(line, shell);
  if (words.length < 2) return NOTHING;
  const entered = words.at(-1)!;
  let offer: Offer;
  try {
    offer = redirects ? anyFile() : yield* complete(root, words.slice(1), io, load);
  } catch {
    // A `load` or a custom type has failed. A stack trace would land in the middle of the user's line.
    return NOTHING;
  }
  const {lead, paths = 'none'} = offer;
  // The first scripts for bash and zsh end the word after a lone candidate. With what a folder holds, it is not alone.
  const inside = shell === 'bash' || shell === 'zsh' ? (offer.candidates[0]?.inside ?? []) : [];
  const further = inside
    .filter((name) => name === escapeControls(name))
    .map((name) => ({text: offer.candidates[0].text + name}));
  const candidates = [...offer.candidates, ...further];

  // The shell replaces only `tail`: bash, for one, starts it after the last `=` or `:`.
  // This gives the unquoted word up to that many characters of `tail`.
  const wordUpTo = (length: number): string =>
    readShellLine(line.slice(0, line.length - tail.length + length), shell).words.at(-1)!;
  const kept = wordUpTo(0).length;
  let reply: string[];
  if (shell === 'bash') {
    // A `~/` that was entered bare is the home folder, and must stay so.
    const home = !openQuote && tail.startsWith('~/') ? '~' : '';
    const inserted = ({text}: Candidate): string =>
      home + quoteForBash((lead + text).slice(kept + home.length), openQuote);
    reply = [lead.slice(kept), ...candidates.map(inserted)];
  } else if (shell === 'zsh') {
    // zsh needs the lead as it was entered, quotes and all.
    let length = 0;
    while (length < tail.length && wordUpTo(length).length < lead.length) length++;
    const escape = (text: string): string => text.replace(/[\\:]/g, '\\$&');
    reply = [tail.slice(0, length), ...candidates.map((each) => described(escape(each.text), each, ':'))];
  } else {
    const head = shell === 'powershell' ? [lead, String(kept)] : [lead];
    reply = [...head, ...candidates.map((each) => described(lead + each.text, each, '\t'))];
  }
  return /\n/.test(entered) ? NOTHING : [paths, entered.slice(lead.length), ...reply].join('\n');
}

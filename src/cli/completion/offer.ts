// What Tab offers, before it is written for one shell.

export interface Candidate {
  readonly text: string;
  readonly description?: string;
  /** For a folder, the names in it. */
  readonly inside?: readonly string[];
}

export interface Offer {
  /** The start of the word, which stays: `--format=` or `a,b,`. Candidates complete the rest. */
  readonly lead: string;
  readonly candidates: readonly Candidate[];
  readonly paths?: 'files' | 'directories';
}

export const anyFile = (lead = ''): Offer => ({lead, candidates: [], paths: 'files'});

/** A word can be read in several ways, but a reply has one lead. So only the offers with the longest lead are joined. */
export function joinOffers(offers: readonly Offer[], entered: string): Offer {
  const lead = offers.reduce((longest, {lead}) => (lead.length > longest.length ? lead : longest), '');
  const furthest = offers.filter((offer) => offer.lead === lead);
  const seen = new Set<string>();
  // A reply has one candidate a line, so one with a control character in it cannot be sent.
  const fits = ({text}: Candidate): boolean =>
    (lead + text).startsWith(entered) && !/[\0-\x1f\x7f]/.test(text) && !seen.has(text) && !!seen.add(text);
  return {
    lead,
    candidates: furthest.flatMap(({candidates}) => candidates).filter(fits),
    paths: (['files', 'directories'] as const).find((kind) => furthest.some(({paths}) => paths === kind)),
  };
}

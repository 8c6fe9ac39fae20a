export type Path = readonly (string | number)[];
export type Span = readonly [start: number, end: number];

/** Why text or a value is not of a type. It is returned, not thrown, since a union tries one alternative after another. */
export class Refusal {
  path: Path = [];
  /** The part of the text at fault, where there is text. */
  span: Span | undefined;
  suggestions: string[] | undefined;
  /** No other alternative may be tried. */
  final: 'limit' | 'unsafe' | undefined;

  /** @param problem Ends a sentence that starts with the value's name. It is worded only if it is reported. */
  constructor(
    readonly problem: () => string,
    readonly hint?: string,
  ) {}

  with(changes: Partial<Refusal>): Refusal {
    return Object.assign(new Refusal(this.problem), this, changes);
  }

  at(start: number, end: number): Refusal {
    this.span ??= [start, end];
    return this;
  }

  under(key: string | number): Refusal {
    return this.with({path: [key, ...this.path]});
  }
}

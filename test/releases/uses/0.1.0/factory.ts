import optwright, {formatError, ParseError} from 'optwright';
import type {Config, CustomType, ErrorCode, OptionDefinition, Parser, Result, SafeResult, Source} from 'optwright';

const even: CustomType = {typeOf: 'Number', validate: (value) => Number(value) % 2 === 0};
const flag = (option: string): OptionDefinition => ({option, type: 'Boolean'});

export interface PluginConfig extends Config {
  readonly plugin?: string;
}
export const built: Config = {customTypes: {Even: even}, options: ['a', 'b'].map(flag)};
export const loose: Parser = optwright(built);

const config = {options: [{option: 'tags', type: '[String]', required: true}]} as const satisfies Config;
export type Args = Result<typeof config>;
export const parser: Parser<Args> = optwright(config);
export const args: Args = {tags: ['a'], _: []};

export function sourcesOf(result: SafeResult<Args>): Record<string, Source> {
  if (result.ok) return result.sources;
  throw new Error(formatError(result.errors, {color: false, width: 80}));
}

export const STATUSES: Partial<Record<ErrorCode, number>> = {UNKNOWN_OPTION: 64, INVALID_VALUE: 65};
export const statusOf = (error: unknown) => (error instanceof ParseError ? STATUSES[error.code] : 1);

import type {Argument, Group, ListArgument, Settings, SingleArgument} from './compat/oppa/api';
import {Definitions} from './compat/oppa/definitions';
import {originalOf} from './compat/oppa/errors';
import {printHelp} from './compat/oppa/help';
import {scan} from './compat/oppa/scan';
import {ParseError} from './errors/parse-error';
import {path} from './host/builtins';

// A local alias, so that the declarations of a program that exports a result can spell it out.
type Result<Args> = {
  args: Args;
  /** With `allowUnknown`, the options that were not added. Only `--name=value` has a value. */
  unknown: {name: string; value: string}[];
  /** The first word that is no option, and all after it, up to `--`. */
  rest: string[];
  /** `--` itself, and all after it. */
  dashdash: string[];
};

/** What a parser's `parse` returns: `TypeOf<typeof parser>`. */
export type TypeOf<Parser> = Parser extends Oppa<infer Args> ? Result<Args> : never;

const USAGE_ERROR = 2;

export class Oppa<Args> {
  private readonly settings: Settings;
  private readonly definitions = new Definitions();

  constructor(settings: Settings = {}) {
    this.settings = {...settings};
    const {noHelp, noHelpAlias, version, noVersionAlias} = this.settings;
    const addRequest = (name: string, noAlias: boolean | undefined, description: string, answer: () => void): void =>
      this.definitions.add(
        {name, alias: noAlias ? [] : name[0], type: 'boolean', negatable: false, description},
        answer,
      );
    if (!noHelp) addRequest('help', noHelpAlias, 'Print (this) help screen', () => this.showHelp(true));
    if (version) addRequest('version', noVersionAlias, 'Print the program version', () => this.showVersion(true));
  }

  /**
   * Adds an option, and returns this parser with the option in the type of its result.
   * @example oppa().add({name: 'port', alias: 'p', type: 'number', default: 8080});
   */
  add<Name extends string>(argument: SingleArgument<Name, 'string'>): Oppa<Args & Record<Name, string>>;
  add<Name extends string>(argument: SingleArgument<Name, 'boolean'>): Oppa<Args & Record<Name, boolean>>;
  add<Name extends string>(argument: SingleArgument<Name, 'number'>): Oppa<Args & Record<Name, number>>;
  add<Name extends string>(argument: ListArgument<Name, 'string'>): Oppa<Args & Record<Name, string[]>>;
  add<Name extends string>(argument: ListArgument<Name, 'number'>): Oppa<Args & Record<Name, number[]>>;
  add(argument: Argument): unknown {
    this.definitions.add(argument);
    return this;
  }

  /**
   * Starts a group in the help, for the options that are added after it.
   * @example oppa().group({name: 'Network'}).add({name: 'port', type: 'number'});
   */
  group(group: Group): Oppa<Args> {
    this.definitions.startGroup(group);
    return this;
  }

  /**
   * Reads the words, or else the command line. On an error it prints and exits, unless the settings say otherwise.
   * @example oppa().add({name: 'port', type: 'number'}).parse(['--port', '80']).args.port; // => 80
   */
  parse(words?: readonly string[]): Result<Args> {
    const {allowUnknown, throwOnError} = this.settings;
    // oppa keeps the script's extension, and keeps this name for later calls.
    if (!words) this.settings.name ||= path().basename(process.argv[1] ?? '');
    try {
      return scan(this.definitions, words ?? process.argv.slice(2), !!allowUnknown) as Result<Args>;
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      if (throwOnError) throw originalOf(error);
      console.error(error.message);
      this.showHelp(false);
      return this.exit(USAGE_ERROR) as never;
    }
  }

  /**
   * Prints the help, and with `true` exits.
   * @example oppa({name: 'app'}).showHelp(true);
   */
  showHelp<Exit extends boolean>(exit?: Exit): Exit extends true ? never : void;
  showHelp(exit?: boolean): void {
    printHelp(this.settings, this.definitions.sections);
    if (exit) this.exit(0);
  }

  /**
   * Prints the version, and with `true` exits.
   * @example oppa({name: 'app', version: '1.0.0'}).showVersion(true);
   */
  showVersion<Exit extends boolean>(exit?: Exit): Exit extends true ? never : void;
  showVersion(exit?: boolean): void {
    const {name, version} = this.settings;
    console.log(name ? `${name} ${version}` : `${version}`);
    if (exit) this.exit(0);
  }

  private exit(status: number): void {
    if (!this.settings.noExit) process.exit(status);
  }
}

/**
 * Starts a parser that behaves as oppa's does.
 * @example const {args} = oppa({name: 'app'}).add({name: 'open', type: 'boolean'}).parse();
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- programs name this type as `Oppa<{}>`
export function oppa(settings?: Settings): Oppa<{}> {
  // oppa shows a version that is not set as "null".
  return new Oppa({version: null as never, ...settings});
}

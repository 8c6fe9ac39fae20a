// The sentences for a definition that is written in the manner of another parser.
import type {Near} from './type-string/near';
import type {Unchecked} from './type-string/value';

/** Nothing fits this, so the compiler prints it. Were it the message alone, editors would offer that as a value. */
export interface Mistake<Message> {
  readonly message: Message;
  /** A function in its place keeps its parameters typed, or each would be one more error. */
  (...parameters: Unchecked[]): unknown;
}

/** Keys of other parsers, under ours of the same meaning. A test holds that the run time suggests the same. */
interface ForeignKeys {
  option: 'name' | 'long' | 'flag';
  command: 'name';
  name: 'option';
  alias: 'short' | 'shortFlag';
  description: 'describe' | 'desc' | 'help';
  enum: 'choices' | 'values';
  required: 'demandOption' | 'isRequired';
  default: 'defaultValue';
  transform: 'coerce' | 'parse' | 'parser' | 'argParser';
  options: 'flags';
  positionals: 'args' | 'arguments';
  commands: 'subcommands';
  action: 'handler' | 'run';
}

type OwnKeyFor<Key, Known> = Known extends keyof ForeignKeys ? (Key extends ForeignKeys[Known] ? Known : never) : never;

/** The known key that was probably meant. */
export type MeantKey<Key extends string, Known> = [OwnKeyFor<Key, Known>] extends [never]
  ? Near<Key, Known>
  : OwnKeyFor<Key, Known>;

interface Constructors {
  String: StringConstructor;
  Number: NumberConstructor;
  Boolean: BooleanConstructor;
  Date: DateConstructor;
  RegExp: RegExpConstructor;
  Array: ArrayConstructor;
  Object: ObjectConstructor;
}

type NameOf<Given, Name = keyof Constructors> = Name extends keyof Constructors
  ? Given extends Constructors[Name]
    ? Name
    : never
  : never;

/** `'Number'` for `Number`, and `'[String]'` for `[String]`. */
type TypeTextFor<Given> = Given extends readonly (infer Item)[] ? `[${NameOf<Item>}]` : NameOf<Given>;

export type WriteTypeAsText<Given> = [TypeTextFor<Given>] extends [never]
  ? "A type is a string, such as 'Int' or '[String]'"
  : `A type is a string: write '${TypeTextFor<Given>}', in quotes`;

export interface WriteAsList {
  options: "'options' is a list: write [{option: 'port', type: 'Int'}]";
  positionals: "'positionals' is a list: write [{name: 'file', type: 'Path'}]";
  commands: "'commands' is a list: write [{command: 'build'}]";
}

import {expect} from 'chai';
import optwright, {DefinitionError} from 'optwright';
import {z} from 'zod';
import {config, flag, one, option} from '../support/notation';

describe('definitions', () => {
  for (const [definition, message] of [
    [undefined, /^No options defined/],
    [config(null), /must be an object/],
    [one('Int', {default: [1]}), /default value '1' for type 'Int': value must be a whole number, got a list/],
    [one('Date', {default: '2024-02-30'}), /no such day/],
    [one('[Int]', {concatRepeatedArrays: []}), /^Invalid setting for concatRepeatedArrays$/],
    [one('Int', {implicit: 'x'}), /implicit value 'x'/],
    [one('Int', {validate: 'x'}), /validate must be/],
    [one('Int', {validate: z.number().min(5), default: 1}), /the default is not valid/],
    [config(option('n', 'Int'), flag('a', {dependsOn: 'n=x'})), /dependsOn: Error parsing 'n' value 'x'/],
    [
      {
        positionals: [
          {name: 'a', type: '[Int]'},
          {name: 'b', type: '[Int]'},
        ],
      },
      /'b': only one positional may be a list/,
    ],
    [{...one('Int'), positionals: [{name: 'val'}]}, /both be the result's key 'val'/],
    [{commands: [{command: 'a', options: [flag('v'), flag('v')]}]}, /^Command 'a': Option 'v' already defined/],
    [one('Int', {key: '__proto__'}), /'__proto__' cannot be a key/],
    [config(flag('a'), flag('b', {key: 'a'})), /both be the result's key 'a'/],
    [
      {
        positionals: [
          {name: 'a', afterDashes: true},
          {name: 'b', afterDashes: true},
        ],
      },
      /'b': only one positional may have afterDashes/,
    ],
    [
      {commands: [{command: 'a', defaultCommand: 'lsit', commands: [{command: 'list'}]}]},
      /^Command 'a': defaultCommand: there is no command 'lsit'; did you mean 'list'/,
    ],
    [
      {defaultCommand: 'a', commands: [{command: 'a'}], positionals: [{name: 'x'}]},
      /'a' would take the words of the positional 'x'/,
    ],
    [{commands: [{command: 'a', load: () => ({})}]}, /Command 'a': 'load' .* main and loadCommands/],
    [{commands: [{command: 'a'}, {command: 'b', alias: 'a'}]}, /Command 'a' already defined/],
    [{commands: [{command: 'a b'}]}, /one word/],
    [{commands: [{command: 'a', options: [flag('command')]}]}, /holds the name of the command/],
  ]) {
    it(`refuses: ${message.source}`, () => expect(() => optwright(definition)).to.throw(DefinitionError, message));
  }

  for (const [definition, message] of [
    [one('Int', {defualt: 1}), /Option 'val': unknown key 'defualt'; did you mean 'default'\?/],
    [{...one('Int'), envprefix: 'A'}, /unknown key 'envprefix'; did you mean 'envPrefix'\?/],
    [{commands: [{command: 'a', option: []}]}, /Command 'a': unknown key 'option'/],
    [one('{a: [Strng]}'), /unknown type name 'Strng'; did you mean String\?/],
    [one('Integer'), /did you mean Int\?/],
    [one('Int, String'), /text after its end/],
    [one('[Int]]'), /text after its end/],
    [one('Int', {dependsOn: 'vall'}), /there is no option 'vall'; did you mean 'val'\?/],
    [{...one('Int'), mutuallyExclusive: [['val', 'other']]}, /there is no option 'other'\.$/],
    [config(flag('dry-run'), flag('dryRun')), /both be the result's key 'dryRun'/],
    [one('String', {default: 5}), /must be text/],
    [one('String', {default: 'c', enum: ['a', 'b']}), /the default must be a or b/],
    [config(option('--port', 'Int')), /without dashes, spaces or its value: 'port', not '--port'/],
    [config(option('port <n>', 'Int')), /'port', not 'port <n>'/],
    [one('String', {count: true}), /count needs the type Int/],
    [one('String', {multi: true}), /multi needs a list type, such as \[String\]/],
    [
      {commands: [{command: 'a', commands: [{command: 'b', ...one('Int', {takesNext: true})}]}]},
      /^Command 'a b': Option 'val': takesNext needs 'implicit'/,
    ],
    [one('Boolean', {allowDash: true}), /allowDash needs an option that takes the next word/],
    [one('String', {repeatable: true}), /repeatable needs a list or an object type, such as \[String\]/],
    [one('String', {min: 0}), /min needs a number, a date or a list of them, not String/],
    [{...one('Int'), allowUnknown: 'positionals'}, /did you mean 'positional'/],
    [{...one('Int'), builtIns: {help: {aliases: 'x'}}}, /builtIns.help: unknown key 'aliases'/],
    [config({heading: 'A', color: 'redd'}), /unknown color 'redd'/],
  ]) {
    it(`refuses only under strict: ${message.source}`, () => {
      expect(optwright(definition).parse).to.be.a('function');
      expect(() => optwright({...definition, strict: true})).to.throw(DefinitionError, message);
    });
  }
});

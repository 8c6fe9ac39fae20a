import {expect} from 'chai';
import optwright, {DefinitionError} from 'optwright';
import {z} from 'zod';
import {config, flag, one, option} from '../support/notation';

describe('definitions', () => {
  for (const [definition, message] of [
    [undefined, /^No options defined/],
    [config(null), /must be an object/],
    [one('Int', {default: [1]}), /default value '1' for type 'Int': value must be an Int, got a list/],
    [one('Date', {default: '2024-02-30'}), /no such day/],
    [one('String', {count: true}), /count needs the type Int/],
    [one('String', {multi: true}), /multi needs a list type, such as \[String\]/],
    [one('[Int]', {concatRepeatedArrays: []}), /^Invalid setting for concatRepeatedArrays$/],
    [one('Int', {implicit: 'x'}), /implicit value 'x'/],
    [one('Int', {validate: 'x'}), /validate must be/],
    [one('Int', {validate: z.number().min(5), default: 1}), /the default is not valid/],
    [config(option('n', 'Int'), flag('a', {dependsOn: 'n=x'})), /dependsOn: Error parsing 'n' value 'x'/],
    [{positionals: [{name: 'a', type: '[Int]'}, {name: 'b'}]}, /only the last positional may be a list/],
    [{...one('Int'), positionals: [{name: 'val'}]}, /both be the result's key 'val'/],
    [{...one('Int'), commands: [{command: 'a', options: [flag('v')]}]}, /Option 'v' already defined/],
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
    [one('String', {default: 5}), /must be a String/],
    [one('String', {default: 'c', enum: ['a', 'b']}), /the default must be a or b/],
    [config({heading: 'A', color: 'redd'}), /unknown color 'redd'/],
  ]) {
    it(`refuses only under strict: ${message.source}`, () => {
      expect(optwright(definition).parse).to.be.a('function');
      expect(() => optwright({...definition, strict: true})).to.throw(DefinitionError, message);
    });
  }
});

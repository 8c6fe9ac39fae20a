import {expect} from 'chai';
import fc from 'fast-check';
import optionator from 'optionator';
import optwright from 'optwright';
import {holds, rarely, someOf, withoutUndefined} from '../support/property';

const word = fc.stringMatching(/^[a-zA-Z]{1,12}[.,!?]?$/);
const gap = fc.constantFrom(...Array(12).fill(' '), '  ', '\n', '\n\n', '\t', ' - ', '\n  \n', ' \n', '\r\n');
const text = fc.oneof(
  ...[2, 8, 30].map((maxLength) =>
    fc.array(fc.tuple(gap, word), {maxLength, size: 'max'}).map((parts) => parts.flat().slice(1).join('')),
  ),
  fc.constantFrom(' leading', 'trailing ', 'ends a line\n', 'x'.repeat(90), 'déjà vu'),
);
const name = fc.oneof(fc.stringMatching(/^[a-z]$/), fc.stringMatching(/^[a-z]{2,8}(-[a-z]{1,12}){0,3}$/));
const valued = fc.oneof(
  someOf({default: fc.constantFrom('true', 'false', false)}).map((rest) => ({type: 'Boolean', ...rest})),
  someOf({default: word, enum: fc.array(word, {maxLength: 4})}).map((rest) => ({type: 'String', ...rest})),
  fc.constantFrom(
    {type: 'Int', default: '3'},
    {type: '[String]'},
    {type: '{host: String, port: Maybe Int}'},
    {type: 'Int | String'},
    {type: 'path::String'},
    {type: 'Int', boolean: true},
    {type: 'String', boolean: true, default: 'true'},
    {type: 'Boolean', boolean: false, default: 'true'},
  ),
);
const option = fc
  .tuple(
    valued,
    fc.record({
      option: fc.oneof({arbitrary: name, weight: 20}, {arbitrary: fc.constant('NUM'), weight: 1}),
      alias: rarely(fc.oneof(name, fc.array(name, {maxLength: 3})), 3),
      description: fc.option(text, {nil: undefined}),
      longDescription: rarely(text),
      example: rarely(fc.oneof(text, fc.array(word, {minLength: 1, maxLength: 3}))),
      hidden: rarely(fc.boolean()),
      required: rarely(fc.boolean()),
      dependsOn: rarely(name),
      aliases: rarely(fc.array(name, {maxLength: 2}), 8),
      restPositional: rarely(fc.boolean()),
      overrideRequired: rarely(fc.boolean()),
      concatRepeatedArrays: rarely(fc.constantFrom(true, false, [true, {oneValuePerFlag: true}])),
      mergeRepeatedObjects: rarely(fc.boolean()),
    }),
  )
  .map(([first, second]) => withoutUndefined({...first, ...second}));
const heading = fc.record({heading: word, hidden: rarely(fc.boolean())});
const template = fc.oneof(text, fc.constant('v{{version}} {{count}} {{missing}} {{ version }} {{list}} {{a-b}}'));
const config = fc
  .record({
    options: fc.array(fc.oneof({arbitrary: option, weight: 5}, {arbitrary: heading, weight: 1}), {maxLength: 8}),
    defaults: rarely(someOf({description: text, hidden: fc.boolean(), restPositional: fc.boolean(), example: word})),
    mutuallyExclusive: rarely(fc.array(fc.array(name, {maxLength: 2}), {maxLength: 2})),
    positionalAnywhere: rarely(fc.boolean()),
    typeAliases: rarely(fc.constant({Int: 'Number'})),
    prepend: rarely(template, 2),
    append: rarely(template, 2),
    stdout: fc.record({isTTY: fc.constantFrom(true, true, true, false), columns: fc.integer({min: 24, max: 140})}),
    helpStyle: rarely(
      someOf({
        aliasSeparator: fc.constantFrom('|', ' / ', ''),
        typeSeparator: fc.constantFrom('=', ': '),
        descriptionSeparator: fc.constantFrom(' ', ' -- ', ''),
        initialIndent: fc.nat(6),
        secondaryIndent: fc.nat(8),
        maxPadFactor: fc.constantFrom(0, 0.5, 1, 2, 10),
      }),
      2,
    ),
  })
  .map(withoutUndefined);

const sideBySide = (ours, theirs) => `\nours:\n${ours}\ntheirs:\n${theirs}\n`.replaceAll('\n', '|\n');

function bothOf(definition) {
  let theirs;
  try {
    theirs = optionator(structuredClone(definition));
  } catch {
    fc.pre(false);
  }
  return [optwright(definition), theirs];
}

describe("help equals optionator's", () => {
  it('for the whole page', () => {
    const interpolate = rarely(fc.constant({version: '1.0', count: 0, list: [1], 'a-b': 'x'}), 2);
    holds(1500, config, fc.boolean(), interpolate, (definition, showHidden, values) => {
      const [ours, theirs] = bothOf(definition).map((parser) => parser.generateHelp({showHidden, interpolate: values}));
      expect(ours).to.equal(theirs, sideBySide(ours, theirs));
    });
  });

  it('for one option', () => {
    holds(600, config, name, (definition, other) => {
      const parsers = bothOf(definition);
      const names = [other, ...definition.options.flatMap((item) => [item.option ?? [], item.alias ?? []].flat())];
      const keys = names.map((each) => each.replace(/-(.)/g, (_, letter) => letter.toUpperCase()));
      for (const each of new Set([...names, ...keys])) {
        const [ours, theirs] = parsers.map((parser) => parser.generateHelpForOption(each));
        expect(ours).to.equal(theirs, sideBySide(ours, theirs));
      }
    });
  });
});

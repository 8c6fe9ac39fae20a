import {expect} from 'chai';
import optwright from 'optwright';
import {toJsonSchema, toMan, toMarkdown} from 'optwright/generate';
import {config, flag, option} from '../support/notation';
import {runWith} from '../support/program';

const MASK = '********';

function outputsFor(definition) {
  const names = definition.options.map(({option: name}) => name);
  const parser = optwright({...definition, stdout: {}});
  return {
    classic: [parser.generateHelp(), ...names.map((name) => parser.generateHelpForOption(name))].join('\n'),
    help: runWith(definition, ['--help']).stdout,
    details: names.map((name) => runWith(definition, ['--help', name]).stdout).join('\n'),
    man: toMan(definition),
    markdown: toMarkdown(definition),
    schema: JSON.stringify(toJsonSchema(definition)),
  };
}

const showing = (definition, text) =>
  Object.entries(outputsFor(definition)).flatMap(([name, output]) => (output.includes(text) ? name : []));

describe('a secret in help and generated files', () => {
  const declared = config(
    option('a', 'String', {secret: true, default: 'hunter2'}),
    option('b', 'String', {secret: true, implicit: 'hunter2'}),
    option('c', 'String', {secret: true, enum: ['hunter2']}),
    option('d', '[String]', {secret: true, enum: {hunter2: 'the usual'}, default: ['hunter2'], repeatable: true}),
    option('e', '{user: String}', {secret: true, dotted: true, default: {user: 'hunter2'}}),
    flag('f', {dependsOn: 'a=hunter2'}),
  );

  it('is in none of them', () => {
    expect(showing(declared, 'hunter2')).to.deep.equal([]);
    expect(showing(declared, MASK)).to.deep.equal(['classic', 'help', 'details', 'man', 'markdown']);
  });

  it('may be described by the author', () => {
    const described = config(
      option('a', 'String', {secret: true, default: 'hunter2', defaultDescription: 'the demo key'}),
    );
    expect(showing(described, 'the demo key')).to.deep.equal(['classic', 'help', 'details', 'man', 'markdown']);
  });

  for (const [name, type, preset, shown] of [
    ['api-token', 'String', 'hunter2', `default: ${MASK}`],
    ['db', 'URL', 'postgres://me:hunter2@db/main', `postgres://me:${MASK}@db/main`],
    ['mirrors', '[String]', ['https://me:hunter2@a.org'], `https://me:${MASK}@a.org`],
    ['login', '{user: String, password: String}', {user: 'me', password: 'hunter2'}, `user: me, password: ${MASK}`],
  ]) {
    it(`that only looks like one, in --${name}, is left only in generateHelp`, () => {
      expect(outputsFor(config(option(name, type, {default: preset}))).help.replace(/\s+/g, ' ')).to.contain(shown);
      expect(showing(config(option(name, type, {default: preset})), 'hunter2')).to.deep.equal(['classic']);
    });
  }

  it('is not guessed under `secret: false`', () => {
    expect(showing(config(option('token', 'String', {default: 'comma', secret: false})), 'comma')).to.have.length(6);
  });
});

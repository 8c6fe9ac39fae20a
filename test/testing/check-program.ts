import {expect} from 'chai';
import assert from 'node:assert/strict';
import {checkProgram, runProgram} from 'optwright/testing';

const action = () => assert.fail('An action ran.');
const loading = (command, rest) => ({command, load: async () => ({default: rest})});
const programWith = (deepest) => ({
  edition: 2,
  options: [{option: 'verbose', alias: 'v', type: 'Boolean'}],
  commands: [
    {command: 'fine', action},
    loading('a', {commands: [{heading: 'All'}, {command: 'b', commands: [{hidden: true, ...deepest}]}]}),
  ],
});

describe('checkProgram', () => {
  it('takes a sound program, and runs no action', async () => {
    const withDefault = {defaultCommand: 'd', commands: [loading('d', {action})]};
    expect(await checkProgram(programWith(loading('c', withDefault)))).to.equal(undefined);
    expect(await checkProgram({commands: [{command: 'no-action-without-an-edition'}]})).to.equal(undefined);
  });

  const MISTAKES = {
    'an unknown type': loading('c', {options: [{option: 'n', type: 'Itn'}], action}),
    'an unknown key': loading('c', {optoins: [], action}),
    'a rule that names nothing': loading('c', {mutuallyExclusive: [['verbose', 'quiet']], action}),
    'an alias that does not stand beside load': loading('c', {alias: 'see', action}),
    'a module that fails': {command: 'c', load: () => Promise.reject(new Error('gone'))},
    'a loaded command with no action': loading('c', {}),
    'a plain command with no action': {command: 'c'},
  };
  for (const [title, command] of Object.entries(MISTAKES)) {
    it(`rejects as main does for ${title}, at depth`, async () => {
      const fromMain = await runProgram(programWith(command), 'a b c').catch((error) => error);
      expect(fromMain.name).to.equal('DefinitionError');
      await assert.rejects(checkProgram(programWith(command)), {name: fromMain.name, message: fromMain.message});
    });
  }

  it('rejects with the first mistake in the order of the commands, however slowly that loads', () => {
    const slow = {command: 'slow', load: () => new Promise((resolve) => setTimeout(resolve, 10, {optoins: []}))};
    return assert.rejects(checkProgram({commands: [slow, loading('quick', {optoins: []})]}), /'slow'/);
  });
});

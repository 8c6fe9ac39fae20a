// Each row of docs/switching/from-yargs.md is run through both parsers.
import {expect} from 'chai';
import fs from 'node:fs';
import path from 'node:path';
import {main} from 'optwright/cli';
import yargs from 'yargs/yargs';
import {folderWith, root} from '../support/project';

const rows = fs
  .readFileSync(path.join(root, 'docs/switching/from-yargs.md'), 'utf8')
  .split('\n')
  .filter((line) => /^\| (?!yargs|---)/.test(line))
  .map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );

const codeIn = (cell) => /^`(.*)`$/.exec(cell)?.[1] ?? '';
const evaluate = (code, names = {}) => new Function(...Object.keys(names), `return ${code}`)(...Object.values(names));

function inputOf(cell) {
  const words = codeIn(cell).split(' ').filter(Boolean);
  return {
    args: words.filter((word) => !word.startsWith('APP_')),
    env: Object.fromEntries(words.filter((word) => word.startsWith('APP_')).map((word) => word.split('='))),
  };
}

async function byYargs(code, {args, env}, cwd) {
  const seen = {text: ''};
  const calls = code.startsWith('.') ? code : `.option('size', {${code}})`;
  const base = yargs([], cwd).strict().string(['user', 'host']);
  const parser = evaluate(`base${calls}`, {base, say: (text) => void (seen.text += text)});
  const before = process.cwd();
  Object.assign(process.env, env);
  process.chdir(cwd);
  try {
    await parser.parse(args, (error, value, output) =>
      Object.assign(seen, {failed: !!error, value, text: seen.text + output}),
    );
  } finally {
    process.chdir(before);
    for (const name in env) delete process.env[name];
  }
  return seen;
}

async function byOptwright(code, input, cwd) {
  const seen = {text: '', failed: false};
  const say = (text) => void (seen.text += text);
  const keys = evaluate(`{${code}}`, {say});
  const own = keys.type ? {options: [{option: 'size', ...keys}]} : keys;
  const options = [{option: 'user', type: 'String'}, {option: 'host', type: 'String'}, ...(own.options ?? [])];
  const io = {...input, cwd, stdout: {write: say}, stderr: {write: say}, exit: (status) => (seen.failed = status > 0)};
  seen.value = await main({edition: 2, name: 'app', version: '1', ...own, options}, io);
  return seen;
}

function expectOutcome({failed, value, text}, cell) {
  expect(failed, text).to.equal(cell.startsWith('an error'));
  const code = /`(.*)`/.exec(cell)?.[1] ?? '';
  if (!code.startsWith('{')) return expect(text).to.contain(code);
  for (const [key, wanted] of Object.entries(evaluate(code))) expect(value[key], key).to.deep.equal(wanted);
}

describe('the page on switching from yargs', () => {
  it('has its rows', () => expect(rows.length).to.be.above(30));

  for (const [theirs, ours, typed, yargsGives, weGive = yargsGives] of rows) {
    it(`${theirs}, given ${typed}`, async () => {
      const cwd = folderWith({'app.json': {host: 'db'}, 'package.json': {app: {host: 'db'}}});
      expectOutcome(await byYargs(codeIn(theirs), inputOf(typed), cwd), yargsGives);
      expectOutcome(await byOptwright(codeIn(ours), inputOf(typed), cwd), weGive);
    });
  }
});

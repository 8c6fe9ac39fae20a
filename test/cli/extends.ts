import {expect} from 'chai';
import {execFileSync} from 'node:child_process';
import {toDescription, toMarkdown} from 'optwright/generate';
import * as yaml from 'yaml';
import {option} from '../support/notation';
import {resolveIn} from '../support/program';
import {folderWith} from '../support/project';
import {fitsSchema} from '../support/schema';
import {appWith} from '../support/settings';
import {never, prints, typed, typedCases} from '../support/typed';

const extending = (more = {}) =>
  appWith(
    {configFile: {option: 'config', search: 'app.json', extends: true, loaders: {'.yaml': yaml.parse}, ...more}},
    option('config', 'Path'),
  );
const app = extending();
const bases = (names, files = {}, more = {}) => typed('', {files: {'app.json': {extends: names}, ...files}, ...more});
const chain = (length) =>
  Object.fromEntries(
    Array.from({length}, (_, at) => [
      `${at}.json`,
      at + 1 < length ? {extends: [`./${at + 1}.json`, `${at + 1}.json`]} : {port: 1},
    ]),
  );

describe('a file that extends another', () => {
  const team = {
    'node_modules/team/package.json': {main: 'app.json'},
    'node_modules/team/app.json': {host: 'team', port: 1},
    'node_modules/team/eu.json': {host: 'eu'},
  };
  typedCases('lies above it', [
    [
      app,
      typed('', {
        files: {'app.json': {extends: './t/b.json', port: 81}, 't/b.json': {host: 'db', port: 80, out: 'dist'}},
      }),
      {host: 'db', port: 81, out: '<root>/t/dist'},
    ],
    [app, bases('./t/b.yaml', {'t/b.yaml': 'extends: c.json', 't/c.json': {port: 2}}, {cwd: 'below'}), {port: 2}],
    [app, bases(['team', './b.json'], {...team, 'b.json': {port: 2}}), {host: 'team', port: 2}],
    [app, bases('team/eu.json', team), {host: 'eu'}],
    [app, bases('./package.json#tools.app', {'package.json': {tools: {app: {port: 3}}}}), {port: 3}],
    [app, bases('~/b.json', {'home/b.json': {port: 4}}), {port: 4}],
    [app, bases(['./b.json', './c.json'], {'b.json': {extends: './c.json', port: 1}, 'c.json': {port: 2}}), {port: 2}],
    [app, bases('./0.json', chain(19)), {port: 1}],
    [app, bases([]), {port: undefined}],
    [app, typed('--config -', {stdin: '{"extends": "./b.json"}', files: {'b.json': {port: 5}}}), {port: 5}],
    [extending({expand: true}), bases('./${BASE}.json', {'b.json': {port: '${P:-6}'}}, {env: {BASE: 'b'}}), {port: 6}],
  ]);

  typedCases('mistakes', [
    [app, bases('./b.json', {'b.json': '\n{"port": "x"}'}), prints(2, /^error: b\.json, line 2: port must be/)],
    [
      app,
      bases('./b.json', {'b.json': {extends: './app.json'}}),
      prints(2, /circle: app\.json > b\.json >\s+app\.json/),
    ],
    [app, bases('./app.json'), prints(2, /circle/)],
    [app, bases('./gone.json'), prints(2, /app\.json, line 1: it extends \.\/gone\.json, but there is no such file/)],
    [app, bases('gone'), prints(2, /app\.json, line 1: it extends gone, which is neither/)],
    [app, bases('fs'), prints(2, /it extends fs, which is neither/)],
    [app, bases('./t', {'t/a': ''}), prints(2, /t: it is a directory/)],
    [app, bases('./b.js', {'b.js': 'throw 1'}), prints(2, /b\.js: it is code/)],
    [app, bases('./b.json#app', {'b.json': {}}), prints(2, /b\.json: it has no key "app"/)],
    [app, bases([5]), prints(2, /"extends" must be the name/)],
    [
      app,
      bases('./0.json', chain(20)),
      prints(2, /more than 20 files: app\.json >\s+\.\.\. >\s+19\.json/, never(/error[^]*error/)),
    ],
    [extending({expand: true}), bases('./${BASE}', {}, {env: {BASE: 'Zq8x'}}), prints(2, /\$\{BASE\}/, never(/Zq8x/))],
    [extending({extends: false}), bases('./b.json'), prints(2, /unknown key "extends"/)],
    [{...app, edition: undefined, strict: false}, bases('./b.json'), prints(2, /unknown key "extends"/)],
  ]);

  it('has the limit of any file', () => {
    const cwd = folderWith({'app.json': {extends: './b.json'}, 'b.json': ' '.repeat(10 * 1024 * 1024 + 1)});
    expect(resolveIn(cwd, app).errors[0].summary).to.equal('b.json is larger than 10 MiB');
  });

  it("passes over another user's file in a folder that is open to all", function () {
    if (process.getuid() !== 0) this.skip();
    const cwd = folderWith({'app.json': {extends: './tmp/b.json'}, 'tmp/b.json': {port: 1}});
    execFileSync('sh', ['-c', 'chmod 1777 tmp && chown 12345 tmp/b.json'], {cwd});
    const {value, warnings} = resolveIn(cwd, app);
    expect(value.port).to.equal(undefined);
    expect(warnings.join()).to.match(/b\.json: not read, as it belongs to another user/);
  });

  it('is in the generated files', () => {
    expect(['a', ['a'], 5].map((each) => fitsSchema(app, {extends: each}))).to.deep.equal([true, true, false]);
    expect(toDescription(app).configFile.extends).to.equal(true);
    expect(toMarkdown(app)).to.contain('`extends` names further files');
  });
});

import {expect} from 'chai';
import {main, run} from 'optwright/cli';
import {setImmediate as nextTurn} from 'node:timers/promises';
import {offered, offers, replyTo} from '../support/tab';

describe('completion inside a value', () => {
  const config = {
    typeAliases: {Tree: '[Tree] | [Tree | Boolean] | (Tree, Tree)'},
    options: [
      {option: 'db', type: '{host: String, tls: Maybe Boolean, pool: {min: Int, wait: Duration}, certs: [Path]}'},
      {option: 'jobs', type: '[{name: String, dir: ExistingDirectory}]'},
      {option: 'pair', type: '(Int, Boolean, URL)'},
      {option: 'either', type: '{a: Int, b: Int} | {a: Int, c: Int} | Boolean'},
      {option: 'find', type: '{like: RegExp, all: Boolean}'},
      {option: 'copy', type: '{from: String, times: Int}', complete: 'directory'},
      {option: 'tags', type: '[String]', enum: ['red', 'green']},
      {option: 'tree', type: 'Tree'},
      {option: 'env', alias: 'e', type: '{HOME: Path, CI: Boolean, LIST: [Boolean], ...}', repeatable: true},
      {option: 'tag', type: '[String]', enum: ['a,b', 'c'], repeatable: true},
      {option: 'set', type: '{a: Int, b: Int}', repeatable: true},
      {option: 'log', alias: 'l', type: '{file: Path, json: Boolean, keep: {days: Int}}', dotted: true},
      {option: 'size', type: 'Maybe Bytes'},
    ],
  };

  describe('keys', () =>
    offers(config, {
      '--db ': ['host:', 'tls:', 'pool:', 'certs:'],
      '--db=host:a,tls:true,': ['--db=host:a,tls:true,pool:', '--db=host:a,tls:true,certs:'],
      '--db host=a,t': ['host=a,tls='],
      '--db \'{"host": "a, tls: b", t': ['{"host": "a, tls: b", tls:'],
      "--db '{pool: {min: 1, ": ['{pool: {min: 1, wait:'],
      "--db 'pool: {min: 1}, certs: [a, b], ": ['host:', 'tls:'].map((key) => `pool: {min: 1}, certs: [a, b], ${key}`),
      '--db pool:': ['pool:{min:', 'pool:{wait:'],
      '--db nosuch:': [],
      "--db '{host: a}": [],
      '--jobs ': ['{name:', '{dir:'],
      "--jobs '[{name: a}, {n": ['[{name: a}, {name:'],
      "--jobs '{name: a}, {name: b, ": ['{name: a}, {name: b, dir:'],
      '--either ': ['true', 'false', 'a:', 'b:', 'c:'],
      '--either a:1,': ['a:1,b:', 'a:1,c:'],
      "--find 'like: /a,b/, ": ['like: /a,b/, all:'],
    }));

  describe('items', () =>
    offers(config, {
      '--db tls:': ['tls:true', 'tls:false'],
      "--db '{tls: t": ['{tls: true,'],
      '--db \'tls: "t': ['tls: "true"'],
      '--db host:': ['host:<files>'],
      "--db 'certs: [a, b": ['certs: [a, <files>'],
      "--db 'pool: {wait: 5m": ['pool: {wait: 5ms,', 'pool: {wait: 5m,'],
      "--jobs '[{dir: ": ['[{dir: <directories>'],
      '--pair ': [],
      '--pair 1,f': ['1,false'],
      "--pair '(1, true, https": ['(1, true, https://'],
      '--pair 1,true,a:b,': [],
      '--copy from:': ['from:<directories>'],
      '--copy times:': [],
      '--tags red,': ['red,green'],
      "--tags '[g": ['[green,'],
      '--size 5Mi': ['5MiB'],
    }));

  describe('repeatable and dotted options', () =>
    offers(config, {
      '-e ': ['HOME=', 'CI=', 'LIST='],
      '-e CI=true -eOTHER=1 -e ': ['HOME=', 'LIST='],
      '-eC': ['-eCI='],
      '-e HOME=a,b': ['HOME=<files>'],
      '--env=LIST=true,f': ['--env=LIST=true,false'],
      '--set a=1,': [],
      '--tag a,': ['a,b'],
      '--log.': ['--log.file', '--log.json', '--log.keep', '--log.keep.days'],
      '--no-log.': ['--no-log.json'],
      '--log.file ': ['<files>'],
      '--log.json=': ['--log.json=true', '--log.json=false'],
      '--log.keep ': ['days:'],
      '--log.json --log ': ['file:', 'keep:'],
    }));

  it('ends for a recursive union in many brackets', async () => {
    const open = '['.repeat(60);
    expect(await offered(config, `--tree '${open}t`)).to.deep.equal([`${open}true,`]);
  });
});

describe('completion of a secret', () =>
  offers(
    {
      options: [
        {option: 'pin', type: 'String', enum: ['1234'], secret: true},
        {option: 'seed', type: 'Path', secret: true},
        {option: 'phrase', type: 'String', secret: true, complete: () => ['sesame']},
        {option: 'api-key', type: 'String'},
        {option: 'private-key', type: 'String', complete: 'file'},
        {option: 'token', type: 'String', secret: false},
        {option: 'db', type: '{password: String, file: String}', dotted: true},
      ],
    },
    {
      '--pin ': [],
      '--seed=': [],
      '--phrase ': [],
      '--api-key ': [],
      '--private-key ': ['<files>'],
      '--token ': ['<files>'],
      '--db.password ': [],
      '--db password:': [],
      '--db file:': ['file:<files>'],
    },
  ));

describe('a complete function', () => {
  const withCompleter = (complete, more = {}) => ({options: [{option: 'x', type: '[String]', complete}], ...more});

  it('is called once, with the prefix and the typed values, and no validator runs', async () => {
    const calls = [];
    const complete = async (prefix, values) => (calls.push([prefix, values]), ['bb']);
    const validate = () => calls.push('validate');
    const config = {
      options: [
        {option: 'x', type: '[String]', complete},
        {option: 'max-age', type: 'Duration', validate},
        {option: 'query', key: 'sql', type: 'String'},
        {option: 'v', type: 'Int', count: true},
        {option: 'db', type: '{host: String, port: Int, dir: Path}', dotted: true},
        {option: 'bad', type: 'Int'},
        {option: 'unset', type: 'Int', default: 1},
      ],
      positionals: [{name: 'from', type: '[String]'}, {name: 'to'}],
    };
    const line = 'a --max-age 1s --query=q -vv --db.host h --db.dir ~/d --bad x b -x a,b';
    expect(await offered(config, line)).to.deep.equal(['a,bb']);
    expect(calls).to.deep.equal([
      ['b', {from: ['a', 'b'], maxAge: 1000, sql: 'q', v: 2, db: {host: 'h', dir: '/home/me/d'}}],
    ]);
  });

  it('may describe its candidates', async () => {
    const config = withCompleter(() => new Set([{value: 'a', description: 'one\ntwo'}, {value: 'b'}, 'c', 'd\ne']));
    expect(await replyTo(config, ['--optwright-complete=1', 'zsh', 'demo -x ', ''], run)).to.equal(
      'none\n\n\na:one\nb\nc\n',
    );
  });

  it('offers nothing if it fails, or if it gives run a promise, and leaves no rejection', async () => {
    const rejections = [];
    const note = (reason) => rejections.push(reason);
    process.on('unhandledRejection', note);
    const reject = () => Promise.reject(new Error('No network'));
    for (const [complete, entry] of [
      [reject, main],
      [reject, run],
      [async () => ['a'], run],
      [() => JSON.parse(''), main],
      [async () => undefined, main],
    ]) {
      expect(await offered(withCompleter(complete), '-x ', entry)).to.deep.equal([]);
    }
    await nextTurn();
    process.off('unhandledRejection', note);
    expect(rejections).to.deep.equal([]);
  });
});

// Runs the tests of the last release, with its docs and examples, against a copy of today's build.
import fs from 'node:fs';
import path from 'node:path';
import {addFiles, folderWith, node, root} from '../../support/project';
import {copyBuildTo} from './package-copy';
import {ENDLESS_TESTS, INNER_TESTS} from './reasons';

const {VERSIONS, checkOut} = require('../../../.ci/releases');
const {version} = require('../../../package.json');

export const LAST_RELEASE = VERSIONS.at(-1);

/** The release's checkout, as if its build had given today's files. Its `src` stays, as some tests read its table of keys. */
export function lastReleaseOnTodaysBuild() {
  const folder = folderWith();
  checkOut(LAST_RELEASE, folder);
  fs.symlinkSync(path.join(root, 'node_modules'), path.join(folder, 'node_modules'));
  // The tests of this entry import its source.
  addFiles(folder, {'src/meow.ts': "export = require('optwright/meow');\n"});
  // The tests install the tarball that this page names, and its name has the version in it.
  const page = fs.readFileSync(path.join(folder, 'docs/from-optionator.md'), 'utf8');
  addFiles(folder, {'docs/from-optionator.md': page.replaceAll(`-${LAST_RELEASE}.tgz`, `-${version}.tgz`)});
  return copyBuildTo(folder);
}

/** A test is named by its file and its titles, on one line. */
function nameOf(folder, {file, fullTitle}) {
  return `${file ? path.relative(folder, file) : 'no file'}: ${fullTitle.replace(/\s+/g, ' ').trim()}`;
}

/** The lines of one text that the other lacks. */
const linesOnlyIn = (one, other) => one.split('\n').filter((line) => !other.split('\n').includes(line));

function messageOf({message, actual, expected, stack = ''}) {
  const [got, wanted] = [actual, expected].map((value) => String(value ?? ''));
  const values =
    actual === undefined || expected === undefined
      ? []
      : [
          ...linesOnlyIn(got, wanted).map((line) => `actual:   ${line}`),
          ...linesOnlyIn(wanted, got).map((line) => `expected: ${line}`),
        ];
  const place = /\btest\/[\w/.-]+:\d+/.exec(stack) ?? [];
  return [message, ...values, ...place].join('\n');
}

const isInner = ({name}) => INNER_TESTS.some((start) => name.startsWith(start));

/** Gives the tests that `passed`, and the `failures` with their messages. `files` and `grep` choose a part. */
export function runOwnTests(folder, {files = [], grep = ''} = {}) {
  const output = path.join(folderWith(), 'report.json');
  const innerFiles = INNER_TESTS.filter((start) => start.endsWith('.ts'));
  const {ignore} = JSON.parse(fs.readFileSync(path.join(folder, '.mocharc.json'), 'utf8'));
  const {stdout, stderr} = node(
    [
      'node_modules/mocha/bin/mocha.js',
      ...['--reporter', 'json', '--reporter-option', `output=${output}`],
      ...[...ignore, ...innerFiles].flatMap((pattern) => ['--ignore', pattern]),
      ...['--grep', `^(?!.*(?:${Object.values(ENDLESS_TESTS).flat().join('|') || '$^'})).*(?:${grep})`],
      ...files,
    ],
    {cwd: folder},
  );
  if (!fs.existsSync(output)) throw new Error(`The tests of ${LAST_RELEASE} did not run:\n${stdout}${stderr}`);
  const {passes, failures} = JSON.parse(fs.readFileSync(output, 'utf8'));
  return {
    passed: passes.map((test) => ({name: nameOf(folder, test)})).filter((test) => !isInner(test)),
    failures: failures
      .map((test) => ({name: nameOf(folder, test), message: messageOf(test.err)}))
      .filter((test) => !isInner(test)),
  };
}

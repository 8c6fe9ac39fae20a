// Here a path is only text. The key `path` tells `run` what must exist there.
import type {ReadyMadeType} from '../../model/type';
import {just, nothing} from './common';

const isPath = (text: string): boolean => text !== '' && !text.includes('\0');

export const path: ReadyMadeType<string> = {
  typeOf: 'String',
  expected: 'a path',
  label: 'path',
  path: 'any',
  schema: {type: 'string', minLength: 1},
  complete: 'file',
  validate: isPath,
  cast: (text) => (isPath(text) ? just(text) : nothing('write it as in ./notes; the current directory is a dot')),
  write: String,
};

export const existingFile: ReadyMadeType<string> = {
  ...path,
  expected: 'the path of a file',
  label: 'file',
  path: 'file',
};

export const existingDirectory: ReadyMadeType<string> = {
  ...path,
  expected: 'the path of a directory',
  label: 'directory',
  path: 'directory',
  complete: 'directory',
};

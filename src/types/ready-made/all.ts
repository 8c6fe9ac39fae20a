import type {ReadyMadeType} from '../../model/type';
import {bigInt} from './big-int';
import {bytes} from './bytes';
import {duration} from './duration';
import {existingDirectory, existingFile, path} from './paths';
import {port} from './port';
import {url} from './url';

/** By the names that type strings use for them. */
export const READY_MADE_TYPES: Readonly<Record<string, ReadyMadeType>> = {
  BigInt: bigInt,
  Bytes: bytes,
  Duration: duration,
  ExistingDirectory: existingDirectory,
  ExistingFile: existingFile,
  Path: path,
  Port: port,
  URL: url,
};

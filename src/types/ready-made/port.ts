import type {ReadyMadeType} from '../../model/type';
import {just, nothing} from './common';

export const port: ReadyMadeType<number> = {
  typeOf: 'Number',
  expected: 'a port from 0 to 65535',
  label: 'port',
  schema: {type: 'integer', minimum: 0, maximum: 65535},
  validate: (value) => Number.isInteger(value) && value >= 0 && value <= 65535,
  cast: (text) => (/^\d+$/.test(text) && +text <= 65535 ? just(+text) : nothing('write its number, as in 8080')),
  write: String,
};

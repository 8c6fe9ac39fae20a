// A program whose settings come from files.
import {edition2, option} from './notation';
import {never} from './typed';

export const S = 'Zq8xWv3Kp7Lm';
export const hidden = never(/Zq8x|p7Lm/);

const OPTIONS = [
  option('host', 'String'),
  option('port', 'Port'),
  option('out', 'Path'),
  option('token', 'String', {secret: true}),
];

export const appWith = (settings, ...options) => ({
  ...edition2(...OPTIONS, ...options),
  envPrefix: 'APP',
  builtIns: {showConfig: true},
  ...settings,
});

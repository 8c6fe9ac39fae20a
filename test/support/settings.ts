// Programs whose settings come from files.
import {edition2, flag, option} from './notation';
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

export const withConfigFile = (...options) => ({
  ...edition2(option('port', 'Port'), option('config', 'Path'), ...options),
  envPrefix: 'APP',
  configFile: {option: 'config', search: 'app.json', user: 'app.json'},
  builtIns: {showConfig: true},
});

export const json = (data, more = {}) => ({files: {'app.json': data}, ...more});

export const withPin = (extra = {}, ...options) => ({
  ...edition2(option('pin', 'String', {secret: true, alias: 'p', formerly: 'code'}), flag('all'), ...options),
  envPrefix: 'APP',
  argFiles: true,
  configFile: {search: 'a.json'},
  envFile: {search: '.env'},
  builtIns: {showConfig: true},
  ...extra,
});

import {edition2, option} from '../support/notation';
import {never, prints, typed, typedCases} from '../support/typed';

const inFile = (config, data, words = '') => [
  {...config, configFile: {search: 'a.json'}},
  typed(words, {files: {'a.json': data}}),
];

describe('masks', () => {
  const config = edition2(
    option('token', 'String'),
    option('db', '{user: String, password: String | Null}', {
      validate: {'~standard': {validate: () => ({issues: [{message: '', path: ['password']}]})}},
    }),
  );
  typedCases('of what only looks secret', [
    [config, typed('token=Zq8x'), prints(2, /token=\*{8}/, never(/Zq8x/))],
    [...inFile(config, {db: 'user=a,password=Zq8x'}), prints(2, /db\.password may not be/, never(/Zq8x/))],
    [config, typed('--db user=a --db password=Zq8x'), prints(2, /db\.password may not be/, never(/Zq8x/))],
  ]);
});

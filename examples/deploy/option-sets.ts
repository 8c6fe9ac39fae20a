// Options that some commands have, and others do not.
import {defineOptions} from 'optwright/cli';

/** For the commands that change the store. */
export const changing = defineOptions([
  {option: 'dry-run', alias: 'n', type: 'Boolean', description: 'Only say what would be done'},
]);

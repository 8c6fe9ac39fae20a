// What a `complete` function may know of the run that the line would start.
import {runSync} from '../../errors/run-sync';
import type {CompletionContext} from '../../model/config';
import {once} from '../../support/once';
import type {Scan} from '../../words/state';
import type {Io} from '../api';
import {directoriesOf} from '../io';
import {readAllLayers} from '../read-layers';

export function completionContext(scan: Scan, io: Io): CompletionContext {
  const settings = once(() => runSync(readAllLayers(scan, {...io, stdin: ''}, false)).value);
  return {
    ...directoriesOf(io),
    get settings() {
      return settings();
    },
  };
}

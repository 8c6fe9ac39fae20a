import type {Warning} from '../../model/problem';
import {quoted} from '../../text/printable';
import {looseHint} from '../pasting';
import {describeOrigin} from '../places';

export function warningText(warning: Warning): string {
  switch (warning.kind) {
    case 'deprecated': {
      const {deprecated} = warning.option.settings;
      return `${describeOrigin(warning.origin)} is deprecated${deprecated === true ? '' : `: ${deprecated}`}`;
    }
    case 'loose value':
      return `${quoted(warning.loose.word.text)} was read as an argument; ${looseHint(warning.loose)}`;
  }
}

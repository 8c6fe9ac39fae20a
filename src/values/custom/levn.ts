import {miss, MISS} from '../../model/refusal';
import {levnCast, type TextTree, type TypeNode} from '../../support/libraries';
import {messageOf} from '../../text/printable';

export function byLevn(tree: TextTree, node: TypeNode, customTypes: object = Object.create(null)): unknown {
  try {
    return levnCast()(tree, [node], {explicit: false, customTypes});
  } catch (error) {
    const said = messageOf(error);
    return said.includes('does not type check against') ? MISS : miss({kind: 'said', said});
  }
}

import {isRefusal, miss} from '../../model/refusal';
import type {Custom} from '../../model/type';
import type {TextTree} from '../../support/libraries';
import type {Read} from '../form';
import {byLevn} from './levn';

export {byLevn} from './levn';

export function castCustom({name, node, customTypes, readAs}: Custom, tree: TextTree, read: Read): unknown {
  if (!readAs) return byLevn(tree, node, customTypes);
  const value = read(readAs, tree as string);
  if (isRefusal(value)) return miss(value.hint);
  return byLevn([], node, {[name]: {...customTypes[name], cast: () => ({type: 'Just', value})}});
}

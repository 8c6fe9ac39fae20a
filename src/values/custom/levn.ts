// What levn hands to a `cast` after the text.
import type {CustomType, CustomTypes} from '../../model/config';
import {miss, MISS, type Refusal} from '../../model/refusal';
import {levnCast, type LevnCast, type LevnOptions} from '../../support/libraries';
import {once} from '../../support/once';
import {messageOf} from '../../support/plain';
import {READY_MADE_TYPES} from '../../types/ready-made/all';
import {refuseValue} from './validate';

/** levn does not export the function that it hands to a `cast`, so a `cast` of ours catches it. */
const typesCast = once(() => {
  const Catcher = {cast: (_: string, __: object, value: LevnCast) => ({type: 'Just', value}), validate: () => true};
  return levnCast()('', [{type: 'Catcher'}], {explicit: false, customTypes: {Catcher}}) as LevnCast;
});

function forLevn(customTypes: object): object {
  const types = Object.entries<CustomType>({...READY_MADE_TYPES, ...customTypes}).map(([name, definition]) => {
    // type-check would take a message for a yes.
    const validate = (value: unknown): boolean => !refuseValue(name, definition, value, () => MISS);
    return [name, {...definition, validate}];
  });
  return Object.setPrototypeOf(Object.fromEntries(types), null);
}

const lazyTypesCast: LevnCast = (tree, types, options) =>
  typesCast()(tree, types, {...options, customTypes: forLevn(options.customTypes)});

export function levnArguments(customTypes: CustomTypes): [LevnOptions, LevnCast] {
  return [{explicit: false, customTypes}, lazyTypesCast];
}

/** What the author's code threw becomes the hint. levn's own error would only dump the type. */
export function refuseThrown(error: unknown): Refusal {
  const said = messageOf(error);
  return said.includes('does not type check against') ? MISS : miss({kind: 'said', said});
}

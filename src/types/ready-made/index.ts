// Each export is a type, under the name that type strings use for it.
export {bigInt as BigInt} from './big-int';
export {bytes as Bytes} from './bytes';
export {duration as Duration} from './duration';
export {existingDirectory as ExistingDirectory, existingFile as ExistingFile, path as Path} from './paths';
export {port as Port} from './port';
export {url as URL} from './url';

export {checkValue, isOfType} from './checker';
export {mapReadyMade, withSpellings} from './parts';
export {candidatesFor} from './lookup';
export {partialType} from './partial';

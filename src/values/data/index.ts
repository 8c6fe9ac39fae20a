export {checkValue, isOfType} from './checker';
export {mapReadyMade} from './parts';
export {candidatesFor} from './lookup';
export {partialType} from './partial';

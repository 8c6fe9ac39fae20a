export {castRegExp, castUntyped} from './literals';
export {readExplicit, readWhole, spanOf} from './reader';
export {quote} from './escapes';
export {Memo} from './memo';
export {readPair} from './keys';

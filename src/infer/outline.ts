// A definition is inferred twice: first as an outline, which types the functions in it, and then whole.

/**
 * From a literal that holds a function with untyped parameters, the compiler infers nothing until it has typed them,
 * except through a mapped type. So `Outline` is inferred first: it has `unknown` for those functions, and types them.
 */
type Outlined<T> = T | {[Key in keyof T]: Outlined<T[Key]>};

/** The first branch is only there to be inferred from. The argument is checked against the second. */
export type InferInTwoPasses<Whole, Outline, Wanted> = 0 extends 1 & Outline
  ? Whole | Outlined<Outline>
  : NoInfer<Wanted>;

// Variable x has two views: 2x stands for x, and 2x + 1 for −x. So an upper bound is a lower bound of the other view,
// and every literal reads "view ≥ value". Literals are never listed, so the time unit does not change their cost.

export type Literal = i64;
export type Literals = StaticArray<Literal>;

export function literal(view: i32, value: i32): Literal {
  return (i64(view) << 32) | (i64(value) & 0xffffffff);
}

export function viewOf(literal: Literal): i32 {
  return i32(literal >> 32);
}

export function boundOf(literal: Literal): i32 {
  return i32(literal);
}

/** The t for which the literal is "x ≥ t" or its negation. */
export function thresholdOf(view: i32, value: i32): i32 {
  return select(1 - value, value, view & 1);
}

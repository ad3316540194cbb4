export { EXAMPLE_METHOD } from './example';
export { failureOf } from './failure';
export { type OwnMethodOptions, ownMethod } from './method';

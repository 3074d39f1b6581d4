/**
 * For a function that is written where it is assigned to a property. V8 takes that for a method and makes it in the
 * old generation, from where it keeps all that it can reach, such as its call or scenario, until a full collection.
 */
export function shortLived<F>(handler: F): F {
  return handler;
}

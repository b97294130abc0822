// One step is looked at again for every trigger and caller, so what depends only on the text is worked out once.

interface Store<Key, Result> {
  get(key: Key): Result | undefined;
  set(key: Key, result: Result): unknown;
}

function keptIn<Key, Result>(results: Store<Key, Result>, compute: (key: Key) => Result): (key: Key) => Result {
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return known;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

/** Remembers a function's result for each object, as long as that lives. */
export const once = <Key extends object, Result>(compute: (key: Key) => Result): ((key: Key) => Result) =>
  keptIn(new WeakMap(), compute);

/** Remembers a function's result for each string. */
export const remembered = <Result>(compute: (key: string) => Result): ((key: string) => Result) =>
  keptIn(new Map(), compute);

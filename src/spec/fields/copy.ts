/**
 * Keeps one parse from changing the next one's default. An instance of another class cannot be copied safely, so it is
 * shared. `copies` has what is done already, since a value may hold itself.
 */
export const copy = (value: unknown, copies?: Map<unknown, unknown>): unknown => {
  const type = value && (Object.getPrototypeOf(value)?.constructor ?? Object);
  if (type === Date) return new Date(value as Date);
  if (![Object, Array, Map, Set].includes(type)) return value;
  copies ??= new Map();
  if (copies.has(value)) return copies.get(value);
  const result =
    type === Object ? Object.setPrototypeOf({ ...(value as object) }, Object.getPrototypeOf(value)) : new type();
  copies.set(value, result);
  if (type === Object) {
    for (const key of Reflect.ownKeys(result)) result[key] = copy(result[key], copies);
  } else {
    (value as Map<number, unknown>).forEach((item, key) => {
      if (type === Map) result.set(copy(key, copies), copy(item, copies));
      else if (type === Set) result.add(copy(item, copies));
      else result[key] = copy(item, copies);
    });
  }
  return result;
};

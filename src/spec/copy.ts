/**
 * Keeps one parse from changing the next one's default. An instance of another class cannot be copied safely, so it is
 * shared. `copies` has what is done already, since a value may hold itself.
 */
export const copy = (value: unknown, copies?: Map<unknown, unknown>): unknown => {
  if (!value || typeof value !== "object") return value;
  copies ??= new Map();
  if (copies.has(value)) return copies.get(value);
  const prototype = Object.getPrototypeOf(value);
  const type = prototype?.constructor ?? Object;
  if (type === Date) return new Date(value as Date);
  if (type === Map || type === Set) {
    const result = new type();
    copies.set(value, result);
    (value as Map<unknown, unknown>).forEach((item, key) => {
      // A set gives each item as its own key.
      (result.set ?? result.add).call(result, copy(key, copies), copy(item, copies));
    });
    return result;
  }
  if (type !== Object && !Array.isArray(value)) return value;
  const result = type === Object ? Object.setPrototypeOf({ ...value }, prototype) : (value as unknown[]).slice();
  copies.set(value, result);
  for (const key of Reflect.ownKeys(result)) result[key] = copy(result[key], copies);
  return result;
};

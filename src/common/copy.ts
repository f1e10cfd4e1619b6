/**
 * Keeps one parse from changing the next one's default. An instance of another class cannot be copied safely, so it is
 * shared. So is a value where it stands within itself, as one of its own `holders`.
 */
export const copy = (value: unknown, holders: unknown[] = []): unknown => {
  const type = value && !holders.includes(value) && (Object.getPrototypeOf(value)?.constructor ?? Object);
  const copyAll = (items: unknown) => [...(items as [])].map((item) => copy(item, [...holders, value]) as never);
  if (type === Array) return copyAll(value);
  if (type === Map || type === Set) return new type(copyAll(value));
  if (type === Date) return new type(value);
  if (type !== Object) return value;
  // The spread brings the members that have a symbol as their key.
  const members = { ...(value as object), ...Object.fromEntries(copyAll(Object.entries(value as object))) };
  return Object.setPrototypeOf(members, Object.getPrototypeOf(value));
};

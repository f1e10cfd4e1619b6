// A plain left-to-right reading of a command line. It shares no code with the library, and is checked against getopt.

const isNegativeNumber = (arg) => /^-[\d.]/.test(arg) && /^[\d.e+-]+$/i.test(arg) && !Number.isNaN(Number(arg));

/**
 * Reads `argv`, or gives `undefined` if it is not valid. The reading has the `options` in order, the `free` arguments,
 * the `syntax` features that the line needs, and whether it `hasDashLedValue` as a separate argument.
 *
 * `likeGetopt` turns off the two deliberate differences: `-o=x` as `x`, and negative numbers as free arguments.
 * `goesOn` passes over a fault, as getopt does once it has reported it.
 */
export const read = (
  argv,
  { flags, valueKeys, likeGetopt = false, abbreviations = false, stopAtFirstFree = false, goesOn = false },
) => {
  const reading = { options: [], free: [], syntax: new Set(), hasDashLedValue: false };
  const keys = [...flags, ...valueKeys];
  const rest = [...argv];

  const add = (key, attached) => {
    if (flags.includes(key) && attached === undefined) return reading.options.push({ key });
    if (!valueKeys.includes(key)) return false;
    if (attached !== undefined) return reading.options.push({ key, value: attached });
    if (rest.length === 0) return false;
    if (rest[0].startsWith("-")) reading.hasDashLedValue = true;
    return reading.options.push({ key, value: rest.shift() });
  };

  const readLong = (arg) => {
    const [typed, ...parts] = arg.split("=");
    const candidates = abbreviations && !keys.includes(typed) ? keys.filter((key) => key.startsWith(typed)) : [typed];
    if (parts.length > 0) reading.syntax.add("eq");
    return candidates.length === 1 && add(candidates[0], parts.length > 0 ? parts.join("=") : undefined);
  };

  const readShort = (arg) => {
    const letters = [...arg.slice(1)];
    while (letters.length > 0) {
      const key = `-${letters.shift()}`;
      if (valueKeys.includes(key) && letters.length > 0) {
        const isEq = letters[0] === "=" && !likeGetopt;
        reading.syntax.add(isEq ? "eq" : "attached");
        return add(key, letters.slice(isEq ? 1 : 0).join(""));
      }
      if (!add(key) && !goesOn) return false;
      if (letters.length > 0) reading.syntax.add("cluster");
    }
    return true;
  };

  while (rest.length > 0) {
    const arg = rest.shift();
    if (arg === "--") {
      reading.free.push(...rest.splice(0));
    } else if (arg === "-" || !arg.startsWith("-") || (!likeGetopt && isNegativeNumber(arg))) {
      reading.free.push(arg, ...(stopAtFirstFree ? rest.splice(0) : []));
    } else if (!(arg.startsWith("--") ? readLong(arg) : readShort(arg)) && !goesOn) {
      return undefined;
    }
  }
  return reading;
};

/** What a reading has for each occurrence of `keys`, in line order. For a flag that is `undefined`. */
export const valuesIn = ({ options }, keys) =>
  options.filter(({ key }) => keys.includes(key)).map(({ value }) => value);

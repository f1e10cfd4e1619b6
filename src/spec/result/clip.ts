/** Drops the middle of a message that holds a huge argument or a long list. Its ends say what is wrong. */
export const clip = (message: string): string =>
  message.length > 500
    ? // Half a name would mislead. Half of a quoted argument is still of use.
      message.slice(0, 100).replace(/ [^ "]*$/, " ") + "…" + message.slice(-200).replace(/^[^ "]* /, " ")
    : message;

import { ArgumentStream } from "pico-argv/stream";

export const stream = new ArgumentStream([]);
export const { value } = stream;
export const error = stream.unexpected();
export const tokens = [...stream];
export const results = [error.kind, tokens.map((token) => token.kind === "option" && token.key)] as const;

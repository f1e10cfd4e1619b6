/**
 * How an error quotes an argument that nothing has taken. A value in it may be a secret, so `--pasword=hunter2` is
 * `--pasword=…`, and `-phunter2` is `-p…`. Three characters are no secret, so `-vf` and `-j8` stay whole.
 */
export const withoutValue = (arg: string): string => arg.replace(/^(-[^-\d](?=.{4})|.*?=).+/su, "$1…");

/** Candidates and file names that a shell could take for more than text. The first letter tells them apart. */
export const AWKWARD = [
  "a b",
  "b'c",
  'c"d',
  "d$(touch ran)",
  "e`touch ran`",
  "f*",
  "g:h",
  "h=i",
  "i\\j",
  "j!k",
  "k;l&m|n>ran",
  "l{m,n}[o]#~",
  "mé画🦀",
  "n'",
  'o"',
  "p$HOME",
];

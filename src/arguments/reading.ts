// The one place where a build picks how `Arguments` reads its line.
import type { Key } from "../common/syntax.js";
import { ClusterReading } from "./clusters.js";
import type { Operations } from "./operations.js";
import { WholeReading } from "./whole.js";

export const Reading: {
  /**
   * A parser over its own copy of `argv`.
   * @param valueKeys Every key that takes a value. It tells `-ofile` from `-xvf`, whichever option you ask for first.
   */
  new (argv: readonly string[], valueKeys?: readonly Key[]): Operations;
} = FEATURE.COMBINED_FLAGS ? ClusterReading : WholeReading;

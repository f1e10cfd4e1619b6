declare global {
  /**
   * The compile-time flags. The build replaces each `FEATURE.NAME` with `true` or `false`, and the minifier drops the
   * dead code. Always read them as members: destructuring would keep that code.
   */
  const FEATURE: {
    /** `--key=value` and `-k=value` */
    readonly EQ_SEPARATOR: boolean;
    /** `-kvalue` */
    readonly SHORT_SPACE_OPT: boolean;
    /** `-abc` for `-a -b -c` */
    readonly COMBINED_FLAGS: boolean;
  };
}

export {};

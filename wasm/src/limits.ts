/** Every limit on input. docs/limits.md gives the reasons. */
export const LIMITS = {
  jobs: 2_000_000,
  /** The size of a file or link after decompression. */
  bytes: 256 * 2 ** 20,
  /** The settings of a link, which are all but its jobs. */
  settingsBytes: 4 * 2 ** 20,
  /** Digits in one number, counting the zeros that its exponent stands for. */
  digits: 60,
} as const;

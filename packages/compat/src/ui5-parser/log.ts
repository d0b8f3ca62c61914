/** The values of `logLevel`, from the one that shows most. */
const logLevels = ['trace', 'debug', 'info', 'warning', 'error', 'fatal', 'none'] as const;
export type LogLevel = (typeof logLevels)[number];

/** Whether a message of some level is shown under the configured one. */
export function isShown(level: LogLevel, configured: LogLevel): boolean {
  return logLevels.indexOf(level) >= logLevels.indexOf(configured);
}

/** The level that a value of `logLevel` names, in any letter case. */
export function logLevelOf(value: unknown): LogLevel | undefined {
  return logLevels.find((level) => typeof value === 'string' && level === value.toLowerCase());
}

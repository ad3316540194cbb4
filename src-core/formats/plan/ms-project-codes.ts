import type { LinkType } from '../../project/model';

/** The codes of MS Project's XML schema that both the reader and the writer use. */
export const LINK_CODES: Readonly<Record<string, LinkType>> = { 0: 'FF', 1: 'FS', 2: 'SF', 3: 'SS' };

export const AS_SOON_AS_POSSIBLE = 0;
export const START_NO_EARLIER_THAN = 4;

/** Lags count in tenths of a minute, and MS Project keeps no finer time. */
export const SECONDS_PER_LAG = 6;

/** Custom fields for what MS Project has no place for: an id that is text, and a task without a name. */
export const ID_FIELD = { FieldID: '188743731', FieldName: 'Text1', Alias: 'Activity ID' };
export const UNNAMED_FIELD = { FieldID: '188743752', FieldName: 'Flag1', Alias: 'Named by its ID' };

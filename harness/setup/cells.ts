import { parseSetting, type SettingsOf, type SettingsTable } from '../../protocol/xml/settings.js';
import type { Cells } from './setup.js';

export type Resolve = (text: string) => string;

/** The settings that a table's cells come to. */
export function settingsOf<Table extends SettingsTable>(
  table: Table,
  cells: Cells,
  resolve: Resolve = (text) => text,
): SettingsOf<Table> {
  const entries = Object.entries(cells).map(([name, cell]) => [name, parseSetting(table, name, resolve(cell))]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as SettingsOf<Table>;
}

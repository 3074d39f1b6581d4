import { parseSetting, type SettingsOf, type SettingsTable } from '../../protocol/xml/settings.js';
import type { Cells } from './setup.js';

export type Resolve = (text: string) => string;

/** The settings that a table's cells come to. */
export function settingsOf<Table extends SettingsTable>(
  table: Table,
  cells: Cells,
  resolve: Resolve = (text) => text,
): SettingsOf<Table> {
  const settings: Record<string, unknown> = {};
  for (const name in cells) {
    const value = parseSetting(table, name, resolve(cells[name] as string));
    if (value !== undefined) settings[name] = value;
  }
  return settings as SettingsOf<Table>;
}

// Short forms of numbers and of long text, for people.
import { plural } from '../../config/text.ts';

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 3)}...` : text;
}

export function formatBytes(bytes: number): string {
  const units = ['KiB', 'MiB', 'GiB'];
  const power = Math.min(Math.floor(Math.log2(bytes) / 10), units.length);
  return power < 1 ? plural(bytes, 'byte') : `${Number((bytes / 1024 ** power).toFixed(1))} ${units[power - 1]}`;
}

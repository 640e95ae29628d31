export function ExportButtons(): null {
  return null;
}

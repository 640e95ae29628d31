export function LearnButtons(): null {
  return null;
}

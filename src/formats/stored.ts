/** The fields of a stored value, or none if it is not an object. */
export function storedFields(stored: unknown): Record<string, unknown> {
  return typeof stored === "object" && !Array.isArray(stored) ? { ...stored } : {};
}

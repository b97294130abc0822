/** Whether an image's USER, which may be empty or have a `:group`, is root. */
export function isRootUser(user: string): boolean {
  return /^(?:root|0)?(?::|$)/.test(user);
}

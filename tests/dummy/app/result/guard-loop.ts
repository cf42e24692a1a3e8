const SECONDS = 2;

let deadline: number | undefined;

/** Throws once loops have kept the page from doing anything else for too long. */
export function guardLoop(): void {
  if (deadline === undefined) {
    deadline = Date.now() + SECONDS * 1000;
    setTimeout(() => (deadline = undefined));
  }
  if (Date.now() > deadline) throw new Error(`The playground stopped this loop after ${SECONDS} seconds.`);
}

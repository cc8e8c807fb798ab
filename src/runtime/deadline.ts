/** Rejects after `ms`. The work itself goes on, unless `expire` stops it. */
export function withDeadline<T>(work: Promise<T>, ms: number, expire: () => Error): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(expire()), ms);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

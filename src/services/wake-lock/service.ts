export interface WakeLockService {
  /** Keeps the screen on. Resolves to the function that releases the lock, and calls `onLost` if the system takes the lock away. */
  request(onLost: () => void): Promise<() => void>;
}
